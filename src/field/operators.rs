//! The operators that a ring's element derives from its `+=`, `-=` and `*=`.

/// Implements `+`, `-` and `*` with the left side by value, for a type with the generics in brackets.
macro_rules! by_value {
    ($generics:tt $Type:ty) => {
        $crate::field::by_value!($generics $Type, Add::add, add_assign);
        $crate::field::by_value!($generics $Type, Sub::sub, sub_assign);
        $crate::field::by_value!($generics $Type, Mul::mul, mul_assign);
    };
    ([$($generics:tt)*] $Type:ty, $Op:ident::$op:ident, $op_assign:ident) => {
        impl<$($generics)*> core::ops::$Op<&Self> for $Type {
            type Output = Self;
            #[inline]
            fn $op(mut self, other: &Self) -> Self {
                self.$op_assign(other);
                self
            }
        }
        impl<$($generics)*> core::ops::$Op for $Type {
            type Output = Self;
            #[inline]
            fn $op(mut self, other: Self) -> Self {
                self.$op_assign(&other);
                self
            }
        }
    };
}
pub(crate) use by_value;

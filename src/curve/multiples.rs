//! The multiples of a point along a chain.

use alloc::{vec, vec::Vec};

use super::double_add::{Figure, Outcome};
use super::frame::{Coordinates, Frame, Scale, invert};
use super::law::{Affine, Law};
use crate::chain::{Step, Term};
use crate::field::Field;

/// A point, as its image under a scale: Jacobian coordinates.
#[derive(Clone, Debug)]
pub(crate) struct Scaled<F> {
    /// The image; `None` for O.
    pub image: Option<Affine<F>>,
    /// The scale; `None` for 1.
    pub scale: Option<Scale<F>>,
}

impl<F: Field> Scaled<F> {
    /// The point itself, for at most one inversion.
    pub fn into_affine(self) -> Option<Affine<F>> {
        let image = self.image?;
        Some(match self.scale {
            Some(scale) => Scale::new(invert(&scale.z)).apply(image),
            None => image,
        })
    }

    /// Whether this is the point `p`.
    pub fn is(&self, p: Option<&Affine<F>>) -> bool {
        self.image == image(p.cloned(), self.scale.as_ref())
    }
}

fn image<F: Field>(p: Option<Affine<F>>, scale: Option<&Scale<F>>) -> Option<Affine<F>> {
    match scale {
        Some(scale) => p.map(|p| scale.apply(p)),
        None => p,
    }
}

/// The running multiple T of a point P, and the stored ones.
pub(crate) struct Multiples<'a, F> {
    law: &'a Law<F>,
    coordinates: Coordinates,
    /// The running multiple.
    pub t: Scaled<F>,
    slots: Vec<Scaled<F>>,
}

impl<'a, F: Field> Multiples<'a, F> {
    /// Starts with P as T and in slot 0.
    pub fn new(law: &'a Law<F>, coordinates: Coordinates, p: Option<&Affine<F>>) -> Self {
        let t = Scaled { image: p.cloned(), scale: None };
        Self { law, coordinates, slots: vec![t.clone()], t }
    }

    /// Moves T, and returns the figure that the step draws, at T's new scale.
    pub fn advance(&mut self, step: Step) -> Figure<F> {
        match step {
            Step::Double => self.apply(|frame, t| frame.double(t)),
            Step::Add(term) => {
                let s = self.align(term);
                self.apply(|frame, t| frame.add(t, s))
            }
            Step::DoubleAdd(term) => {
                let s = self.align(term);
                self.apply(|frame, t| frame.double_add(t, s))
            }
            Step::Store => {
                self.slots.push(self.t.clone());
                Figure::Empty
            }
            Step::Load(slot) => {
                self.t = self.slots[slot].clone();
                Figure::Empty
            }
        }
    }

    /// Brings T and a stored multiple S to one scale, and returns the image of S.
    fn align(&mut self, term: Term) -> Option<Affine<F>> {
        let stored = &self.slots[term.slot];
        let s = match &stored.image {
            Some(s) if term.negative => {
                Some(Frame::new(self.law, self.coordinates, stored.scale.as_ref()).law.neg(s))
            }
            s => s.clone(),
        };
        let s = image(s, self.t.scale.as_ref());
        if let Some(scale) = &stored.scale {
            self.t.image = image(self.t.image.take(), Some(scale));
            self.t.scale =
                Some(self.t.scale.take().map_or_else(|| scale.clone(), |t| Scale::new(t.z * &scale.z)));
        }
        s
    }

    /// Replaces T by the result of an operation on it.
    fn apply(
        &mut self,
        operation: impl FnOnce(&mut Frame<'a, F>, Option<Affine<F>>) -> Outcome<F>,
    ) -> Figure<F> {
        let mut frame = Frame::new(self.law, self.coordinates, self.t.scale.as_ref());
        let (image, figure) = operation(&mut frame, self.t.image.take());
        self.t = Scaled { image, scale: frame.into_scale() };
        figure
    }
}

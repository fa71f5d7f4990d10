\\ For the smallest members of each family: the powers that take arkworks' final power of the legs' product to the Tate
\\ pairing and to the Weil pairing, found as discrete logarithms of PARI's own pairings.
\\ gp -q vectors/seeds.gp > vectors/seeds.rs
setrand(1);

\\ The line through A and B over the vertical through their sum, at Q.
step(E, A, B, Q) = {
  if(#A == 1 || #B == 1, return(1));
  my(C = elladd(E, A, B));
  if(#C == 1, return(Q[1] - A[1]));
  my(slope = if(A == B, 3 * A[1]^2 / (2 * A[2]), (B[2] - A[2]) / (B[1] - A[1])));
  (Q[2] - A[2] - slope * (Q[1] - A[1])) / (Q[1] - C[1]);
}

\\ f_{n,P}(Q), by |n| − 1 additions.
miller(E, n, P, Q) = {
  my(f = prod(i = 1, abs(n) - 1, step(E, ellmul(E, P, i), P, Q)));
  if(n > 0, f, 1 / (f * (Q[1] - ellmul(E, P, n)[1])));
}

seed(kind, z) = {
  my(r = if(kind == "Bn", 36*z^4 + 36*z^3 + 18*z^2 + 6*z + 1, z^4 - z^2 + 1));
  my(p = if(kind == "Bn", r + 6*z^2, (z - 1)^2 * r / 3 + z), trace = if(kind == "Bn", 6*z^2, z) + 1);
  my(b = 1, w = ffgen(p^12), P = [0], Q = [0], legs, extra);
  while(ellcard(ellinit([0, b], p)) != p + 1 - trace, b++);
  my(E = ellinit([0, b], w), frobenius = (R, k) -> apply(c -> c^(p^k), R));
  while(#P == 1, P = lift(ellmul(ellinit([0, b], p), random(ellinit([0, b], p)), (p + 1 - trace) / r)));
  P *= w^0;
  while(#Q == 1,
    Q = random(E); Q = ellmul(E, Q, ellorder(E, Q) / gcd(ellorder(E, Q), r)); if(#Q > 1, Q = ellsub(E, frobenius(Q, 1), Q)));
  if(kind == "Bn",
    my(k = if((2*z + 1 + (6*z^2 + 2*z) * p^2) % r, 10, 2));
    legs = miller(E, 2*z + 1, P, Q) * miller(E, 6*z^2 + 2*z, P, frobenius(Q, k)); extra = 2*z * (6*z^2 + 3*z + 1),
    legs = miller(E, z, P, frobenius(Q, 1)) * miller(E, z, ellmul(E, P, z), Q); extra = 3);
  my(F = (p^12 - 1) / r, values = [elltatepairing(E, P, Q, r)^F, ellweilpairing(E, P, Q, r)]);
  printf("    (Kind::%s, %d, %d, %s),\n", kind, z, p, apply(v -> fflog(v, legs^(F * extra), r), values));
}

print("// Made by seeds.gp: the family, the seed, p, and the powers for Tate and for Weil.\n[");
foreach([1, -1, -2, 5], z, seed("Bn", z));
foreach([-2, 4, -5], z, if(isprime(z^4 - z^2 + 1) && isprime((z - 1)^2 * (z^4 - z^2 + 1) / 3 + z), seed("Bls12", z)));
print("]");
quit

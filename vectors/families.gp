\\ Small members of the BN and BLS12 families, with the twists, signs and towers that arkworks' curves lack.
\\ gp -q vectors/families.gp > vectors/families.rs
setrand(1);
parts(x) = Strprintf("(\"%d\", \"%d\")", polcoef(x.pol, 0), polcoef(x.pol, 1));
list(v) = Str("[", strjoin(v, ", "), "]");
generator(E, cofactor) = my(P = [0]); while(#P == 1, P = ellmul(E, random(E), cofactor)); P;

\\ Prints the curve with this seed and tower, if its twist of order divisible by r has the type asked for.
member(name, family, z, p, r, trace, beta, xi0, twist) = {
  my(u = ffgen(Mod(1, p) * ('u^2 - beta)), xi = xi0 + u, b = 1, E, T, sign = if(twist == "M", 1, -1));
  if(issquare(xi) || ispower(xi, 3), return(0));
  while(ellcard(ellinit([0, b], p)) != p + 1 - trace, b++);
  E = ellinit([0, b], u); T = ellinit([0, b * xi^sign]);
  if(ellcard(T) % r, return(0));
  my(h1 = (p + 1 - trace) / r, h2 = ellcard(T) / r, P = generator(ellinit([0, b], p), h1), Q = generator(T, h2));
  my(words = n -> list(Vecrev(digits(n, 2^64))));
  printf("member! {\n    %s: %s, twist %s, seed %d negative %s,\n", name, family, twist, abs(z), if(z < 0, "true", "false"));
  printf("    limbs %d,\n", #digits(p, 2^64));
  printf("    p \"%d\" generator \"%d\",\n    r \"%d\" generator \"%d\",\n", p, lift(znprimroot(p)), r, lift(znprimroot(r)));
  printf("    beta \"%d\", xi %s,\n", beta, parts(xi));
  my(frobenius = (i, n) -> list(vector(n, k, parts(xi^(i * (p^(k - 1) - 1) / 6)))));
  printf("    w %s,\n    v %s,\n    vv %s,\n", frobenius(1, 12), frobenius(2, 6), frobenius(4, 6));
  printf("    g1 b \"%d\" cofactor %s inverse \"%d\" at \"%d\" \"%d\",\n", b, words(h1), 1 / h1 % r, lift(P[1]), lift(P[2]));
  printf("    g2 b %s cofactor %s inverse \"%d\" at %s %s,\n", parts(T.a6), words(h2), 1 / h2 % r, parts(Q[1]), parts(Q[2]));
  if(family == "bn",
    printf("    loop %s psi %s %s\n", list(Vecrev(binary(6*z + 2))), parts(xi^(-sign * (p - 1) / 3)), parts(xi^(-sign * (p - 1) / 2))));
  print("}");
  1;
}

print("// Made by families.gp.");
{
  \\ A negative seed and an M twist. p fills its two limbs, and the tower is that of BN254.
  forstep(z = -1750000001, -oo, -2,
    my(r = 36*z^4 + 36*z^3 + 18*z^2 + 6*z + 1, p = r + 6*z^2);
    if(isprime(p) && isprime(r) && member("small_bn", "bn", z, p, r, 6*z^2 + 1, -1, 9, "M"), break));
  \\ A negative seed and a D twist, in a tower of large constants.
  forstep(z = -300002, -oo, -3,
    my(r = z^4 - z^2 + 1, p = (z - 1)^2 * r / 3 + z);
    if(isprime(p) && isprime(r) && kronecker(1009, p) == -1
      && member("small_bls12", "bls12", z, p, r, z + 1, 1009, 123456789, "D"), break));
  \\ 13 divides both the cofactor of this twist and the norm of the ate relation, so G2 gets its second test.
  my(z = 82, r = 36*z^4 + 36*z^3 + 18*z^2 + 6*z + 1, p = r + 6*z^2, beta = -1, xi0 = 0);
  while(kronecker(beta, p) != -1, beta--);
  while(!member("tiny_bn", "bn", z, p, r, 6*z^2 + 1, beta, xi0, "D"), xi0++);
}
quit

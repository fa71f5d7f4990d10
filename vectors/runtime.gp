\\ Makes runtime.txt: arithmetic, multiples and pairings over prime, extension and binary fields.
\\ Run: gp -q vectors/runtime.gp </dev/null >vectors/runtime.txt
\\ Each line is a kind and its values, separated by ";", as PARI prints them. A point is two values.
\\   field        p; f                                      the field of the lines that follow
\\   arithmetic   a; b; k; a + b; a - b; a*b; 1/a; a^k
\\   curve        a1; a2; a3; a4; a6                        the curve of the lines that follow
\\   multiple     k; P; kP
\\   pairing      m; P; Q; R; weil(P, Q); tate(P, R)        mP = mQ = O, and R is any point
default(parisize, "400M");
setrand(1);

line(kind, values) = print(kind, ";", strjoin(values, ";"));

\\ Sets the generator T of the field, and its size q.
field(p, f) = T = ffgen(f * Mod(1, p), 't); q = p^poldegree(f); line("field", [p, T.mod]);
dense(p, n) = my(f); until(polisirreducible(f), f = 't^n + random(Mod(1, p) * 't^(n - 1))); lift(f);
unit() = my(a); until(a != 0, a = random(T)); a;

arithmetic(p, f) = {
  my(a, b, k = random(2^40) - 2^39);
  field(p, f); a = unit(); b = unit();
  line("arithmetic", [a, b, k, a + b, a - b, a * b, 1 / a, a^k]);
}

multiple(E, k, P) = line("multiple", concat([[k], P, ellmul(E, P, k)]));
torsion(E, m) = my(P = random(E), n = ellorder(E, P)); ellmul(E, P, n / gcd(n, m));

\\ Pairings of the greatest order m for which all of E[m] is rational, on a curve and on a copy in general form.
pairings(p, f, a, supersingular) = {
  my(E, m, P, Q, R, v = [1, 0, 0, 0], C);
  field(p, f); E = ellinit(a, T); m = ellgroup(E)[2];
  if (ellissupersingular(E) != supersingular, error("wrong kind of curve"));
  for (copy = 1, 2,
    until(ellweilpairing(E, P, Q, m) != 1, P = torsion(E, m); Q = torsion(E, m));
    C = ellinit(ellchangecurve(E, v)[1..5], T);
    [P, Q, R] = ellchangepoint([P, Q, random(E)], v);
    line("curve", C[1..5]);
    multiple(C, random(q) - q \ 2, R);
    line("pairing", concat([[m], P, Q, R, [ellweilpairing(C, P, Q, m), elltatepairing(C, P, R, m)^((q - 1) / m)]]));
    v = vector(4, i, unit()));
}

\\ Primes that fill each width, and primes that just miss one.
foreach([64, 128, 256, 384, 512, 768, 1024, 2048], n, arithmetic(precprime(2^n), 't));
foreach([1, 64, 256], n, arithmetic(nextprime(2^n + 1), 't));
arithmetic(2^4096 - 2549, 't);
foreach([[3, 2], [3, 97], [257, 6], [2^61 - 1, 5], [2^255 - 19, 3]], c, arithmetic(c[1], dense(c[1], c[2])));
foreach([1, 2, 63, 64, 65, 128], n, arithmetic(2, dense(2, n)));
arithmetic(2, 't^233 + 't^74 + 1);

pairings(2, dense(2, 68), [0, 0, 1, 1, 1], 1);
pairings(2, 't^28 + 't + 1, [0, 0, 1, 0, 0], 1);
pairings(2, dense(2, 42), [1, 0, 0, 0, 1], 0);
pairings(2, dense(2, 70), [1, 1, 0, 0, 1], 0);
pairings(3, dense(3, 42), [0, 0, 0, -1, 1], 1);
pairings(3, dense(3, 24), [0, 1, 0, 0, 1], 0);
pairings(2^127 - 1, 't^2 + 1, [0, 0, 0, 1, 0], 1);
pairings(1009, dense(1009, 12), [0, 0, 0, 2, 3], 0);
pairings(65537, 't, [0, 0, 0, 1, 0], 0);

\\ B-163 of FIPS 186-4, and its base point.
field(2, 't^163 + 't^7 + 't^6 + 't^3 + 1);
bits(n) = subst(Pol(binary(n)), 'x, T);
E = ellinit([1, 1, 0, 0, bits(0x20a601907b8c953ca1481eb10512f78744a3205fd)], T);
G = [bits(0x3f0eba16286a2d57ea0991168d4994637e8343e36), bits(0xd51fbc6c71a0094fa2cdd545b11c5c0c797324f1)];
line("curve", E[1..5]);
foreach([2, random(2^163)], k, multiple(E, k, G));

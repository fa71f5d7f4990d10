\\ Makes tiny.txt: sums, Miller functions and pairings for every pair of points on small curves.
\\ Run: gp -q vectors/tiny.gp </dev/null >vectors/tiny.txt      The format is in README.md.
default(parisize, "200M");

\\ The element sum(c_i u^i) has the number sum(c_i p^i).
number(a) = subst(a.pol, variable(a.mod), a.p);
element(u, n) = subst(Pol(digits(n, u.p)), 'x, u) + 0*u;

slope(E, A, B) = if (A == B, (3*A[1]^2 + 2*E.a2*A[1] + E.a4 - E.a1*A[2]) / (2*A[2] + E.a1*A[1] + E.a3), (B[2] - A[2]) / (B[1] - A[1]));

\\ The point Q + (a formal point near O), whose coordinates are power series in t.
near(E, Q, u) = {
  my(T = ellformalpoint(ellinit(['a, 'b, 'c, 'd, 'e]), 14, 'x), l, x3);
  T = apply(s -> u^0 * substvec(s, ['a, 'b, 'c, 'd, 'e], E[1..5]), T);
  if (#Q == 1, return(T));
  l = (T[2] - Q[2]) / (T[1] - Q[1]); x3 = l^2 + E.a1*l - E.a2 - T[1] - Q[1];
  [x3, l*(Q[1] - x3) - E.a1*x3 - E.a3 - Q[2]];
}

\\ [f_1, ..., f_n] of the point P at X, by adding P once at a time: no chain and no parabola.
millers(E, n, P, X, u) = {
  my(f = vector(n, i, u^0), T = P, S);
  for (m = 2, n,
    S = elladd(E, T, P);
    f[m] = f[m - 1] * if (#T == 1, 1, #S == 1, X[1] - P[1], (X[2] - P[2] - slope(E, P, T) * (X[1] - P[1])) / (X[1] - S[1]));
    T = S);
  f;
}
value(f) = if (type(f) != "t_SER", number(f), valuation(f, 'x), "-", number(pollead(f)));

table(label, n, entry) = print(label, ": ", strjoin(vector(n, i, strjoin(vector(n, j, entry(i, j)), " ")), " | "));

\\ The curve with these numbered coefficients over F_p[u]/(modulus).
curve(p, modulus, coefficients) = {
  my(u = ffgen(Mod(1, p) * modulus, 'u), q = p^poldegree(modulus), E = ellinit(apply(n -> element(u, n), coefficients), u));
  my(points = List([[0]]), n, f, top = max(12, 2*lcm(ellgroup(E))), kills = (m, P) -> #ellmul(E, P, m) == 1);
  forvec(v = [[0, q - 1], [0, q - 1]], my(P = apply(n -> element(u, n), v)); if (ellisoncurve(E, P), listput(points, P)));
  points = Vec(points); n = #points;
  print("\n# The group is ", ellgroup(E), ".");
  print("field ", p, ": ", strjoin(Vecrev(modulus), " "));
  print("curve: ", strjoin(coefficients, " "));
  print("points: ", strjoin([strjoin(apply(number, P), " ") | P <- points[2..n]], " | "));
  table("sum", n, (i, j) -> my(S = elladd(E, points[i], points[j])); select(P -> P == S, points, 1)[1] - 1);

  my(nearby = [near(E, Q, u) | Q <- points]);
  f = matrix(n, n, i, j, millers(E, 29, points[i], nearby[j], u));
  foreach([1, 2, 3, 4, 5, 6, 7, 11, 29], m, table(Str("f ", m), n, (i, j) -> value(f[i, j][m])));
  for (m = 1, top,
    table(Str("weil ", m), n, (i, j) ->
      if (kills(m, points[i]) && kills(m, points[j]), number(u^0 * ellweilpairing(E, points[i], points[j], m)), "-")));
  fordiv(q - 1, m,
    table(Str("tate ", m), n, (i, j) ->
      if (kills(m, points[i]), number(u^0 * elltatepairing(E, points[i], points[j], m)^((q - 1) / m)), "-")));
}

print("# Made by tiny.gp with PARI/GP ", strjoin(version()[1..3], "."), ".");
curve(13, 'u, [2, 4, 8, 9, 10]);
curve(13, 'u, [11, 12, 12, 7, 3]);
curve(13, 'u, [8, 4, 8, 11, 10]);
curve(13, 'u, [0, 0, 0, 3, 8]);
curve(13, 'u, [0, 0, 0, 1, 0]);
curve(13, 'u, [1, 1, 1, 1, 2]);
curve(7, 'u, [0, 0, 0, 0, 2]);
curve(5, 'u, [3, 3, 2, 3, 3]);
curve(3, 'u, [1, 2, 2, 1, 2]);
curve(3, 'u^2 + 1, [2, 2, 4, 6, 3]);
curve(3, 'u^2 + 1, [4, 6, 7, 6, 2]);
curve(3, 'u^2 + 1, [8, 2, 5, 6, 5]);
curve(2, 'u, [0, 0, 1, 1, 1]);
curve(2, 'u, [1, 0, 0, 0, 1]);
curve(2, 'u, [0, 1, 1, 0, 0]);
curve(2, 'u^2 + 'u + 1, [0, 0, 1, 0, 0]);
curve(2, 'u^2 + 'u + 1, [2, 3, 2, 3, 2]);
curve(2, 'u^4 + 'u + 1, [15, 6, 5, 2, 4]);
curve(2, 'u^4 + 'u + 1, [11, 3, 15, 13, 8]);
curve(2, 'u^3 + 'u + 1, [1, 1, 0, 0, 3]);

// Made by seeds.gp: the family, the seed, p, and the powers for Tate and for Weil.
[
    (Kind::Bn, 1, 103, [88, 32]),
    (Kind::Bn, -1, 19, [3, 2]),
    (Kind::Bn, -2, 373, [9, 247]),
    (Kind::Bn, 5, 27631, [27448, 7328]),
    (Kind::Bls12, -2, 37, [11, 5]),
    (Kind::Bls12, 4, 727, [171, 54]),
    (Kind::Bls12, -5, 7207, [417, 181]),
]

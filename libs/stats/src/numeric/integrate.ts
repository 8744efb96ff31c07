const { abs, min } = Math;

// The positive nodes of the 15-point Kronrod rule, and the weights that it and the 7-point Gauss
// rule give them (Piessens et al. 1983).
const NODES = [
  0.9914553711208126, 0.9491079123427585, 0.8648644233597691, 0.7415311855993945,
  0.5860872354676911, 0.4058451513773972, 0.20778495500789848,
];
const KRONROD = [
  0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592,
  0.1690047266392679, 0.19035057806478542, 0.20443294007529889,
];
const GAUSS = [0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0];
const KRONROD_CENTRE = 0.20948214108472782;
const GAUSS_CENTRE = 0.4179591836734694;

const MAX_PANELS = 200;

interface Panel {
  from: number;
  to: number;
  area: number;
  /** The integral of |f|. */
  size: number;
  error: number;
}

/**
 * The integral of `f` over the finite range from `a` to `b`, by adaptive Gauss–Kronrod quadrature.
 * `tolerance` is relative to the integral of |f|. The ends are never evaluated.
 */
export function integrate(
  f: (x: number) => number,
  a: number,
  b: number,
  tolerance = 1e-10,
): number {
  if (a === b) return 0;
  const panels = [measurePanel(f, a, b)];
  for (;;) {
    let [area, size, error, worst] = [0, 0, 0, 0];
    for (let i = 0; i < panels.length; i++) {
      area += panels[i].area;
      size += panels[i].size;
      error += panels[i].error;
      if (panels[i].error > panels[worst].error) worst = i;
    }
    if (!(error > tolerance * size) || panels.length >= MAX_PANELS) return area;
    const { from, to } = panels[worst];
    panels[worst] = measurePanel(f, from, (from + to) / 2);
    panels.push(measurePanel(f, (from + to) / 2, to));
  }
}

function measurePanel(f: (x: number) => number, from: number, to: number): Panel {
  const centre = (from + to) / 2;
  const radius = (to - from) / 2;
  const atCentre = f(centre);
  let kronrod = KRONROD_CENTRE * atCentre;
  let gauss = GAUSS_CENTRE * atCentre;
  let size = abs(kronrod);
  for (let i = 0; i < NODES.length; i++) {
    const left = f(centre - radius * NODES[i]);
    const right = f(centre + radius * NODES[i]);
    kronrod += KRONROD[i] * (left + right);
    gauss += GAUSS[i] * (left + right);
    size += KRONROD[i] * (abs(left) + abs(right));
  }
  // The gap between the rules is the error of the cruder one; the finer one converges faster.
  const gap = size > 0 ? abs(kronrod - gauss) / size : 0;
  size *= abs(radius);
  return { from, to, area: kronrod * radius, size, error: size * min(1, (200 * gap) ** 1.5) };
}

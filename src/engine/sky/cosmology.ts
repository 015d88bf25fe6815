/** Distances from redshifts, in a universe of matter, radiation and a cosmological constant. */

const LIGHT_KM_PER_S = 299_792.458;
const MAX_REDSHIFT = 1e6;
/** The comoving distance is tabulated in equal steps of ln(1 + z). */
const STEP = 1 / 128;
const STEPS = Math.ceil(Math.log1p(MAX_REDSHIFT) / STEP);

/** Densities are today's, as shares of the critical density. */
export interface Cosmology {
  hubbleKmPerSPerMpc: number;
  matter: number;
  lambda: number;
  curvature: number;
  /** Photons and neutrinos at a redshift, apart from their factor (1 + z)^4. */
  radiation: (z: number) => number;
}

/** At 2.7255 K, for the Hubble constant of Planck18. */
const PHOTONS = 5.402015137139353e-5;
/** The massive neutrino's 0.06 eV over the neutrinos' kT today. */
const NEUTRINO_MASS_OVER_KT = 0.06 / (8.617333262e-5 * 2.7255 * Math.cbrt(4 / 11));

/** Of 3.046 species of neutrino a third has mass, with the fit of Komatsu et al. (2011). */
function planckRadiation(z: number): number {
  const massive = (1 + ((0.3173 * NEUTRINO_MASS_OVER_KT) / (1 + z)) ** 1.83) ** (1 / 1.83);
  return PHOTONS * (1 + (7 / 8) * (4 / 11) ** (4 / 3) * (3.046 / 3) * (2 + massive));
}

/** As astropy has it. */
export const PLANCK18: Cosmology = {
  hubbleKmPerSPerMpc: 67.66,
  matter: 0.30966,
  lambda: 1 - 0.30966 - planckRadiation(0),
  curvature: 0,
  radiation: planckRadiation,
};

/** With no radiation, and flat unless `lambda` is given. */
export function lambdaCdm(hubbleKmPerSPerMpc: number, matter: number, lambda?: number): Cosmology {
  const curvature = lambda === undefined ? 0 : 1 - matter - lambda;
  return {
    hubbleKmPerSPerMpc,
    matter,
    lambda: lambda ?? 1 - matter,
    curvature,
    radiation: () => 0,
  };
}

/** The growth of the comoving distance with x = ln(1 + z), in Hubble distances. */
function slopeAt({ matter, lambda, curvature, radiation }: Cosmology, x: number): number {
  const a = Math.exp(x);
  return a / Math.sqrt(a * a * ((radiation(a - 1) * a + matter) * a + curvature) + lambda);
}

/** The comoving distance in Hubble distances: Simpson's rule to each step, and a cubic between. */
function tabulate(cosmology: Cosmology): (z: number) => number {
  const rises = Float64Array.from(
    { length: STEPS + 1 },
    (_, i) => STEP * slopeAt(cosmology, i * STEP),
  );
  const sums = new Float64Array(STEPS + 1);
  for (let i = 0; i < STEPS; i++) {
    const middle = STEP * slopeAt(cosmology, (i + 0.5) * STEP);
    sums[i + 1] = sums[i] + (rises[i] + 4 * middle + rises[i + 1]) / 6;
  }
  return (z) => {
    if (!(z >= 0 && z <= MAX_REDSHIFT)) return NaN;
    const steps = Math.log1p(z) / STEP;
    const i = Math.floor(steps);
    const t = steps - i;
    const gain = sums[i + 1] - sums[i];
    const cubic = rises[i] + rises[i + 1] - 2 * gain;
    return sums[i] + t * (rises[i] + t * (gain - rises[i] - cubic + t * cubic));
  };
}

/** In Mpc. NaN for a redshift below 0, above a million, or that a bouncing universe never had. */
export type Distances = Record<'comoving' | 'luminosity', (z: number) => number>;

export function distancesIn(cosmology: Cosmology): Distances {
  const along = tabulate(cosmology);
  const hubbleMpc = LIGHT_KM_PER_S / cosmology.hubbleKmPerSPerMpc;
  const root = Math.sqrt(Math.abs(cosmology.curvature));
  const bend = cosmology.curvature > 0 ? Math.sinh : Math.sin;
  const across = root === 0 ? along : (z: number) => bend(root * along(z)) / root;
  return {
    comoving: (z) => hubbleMpc * along(z),
    luminosity: (z) => hubbleMpc * (1 + z) * across(z),
  };
}

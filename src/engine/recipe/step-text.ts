import { formatValue, isoText } from '../figure/number-text';
import type { Language } from '../figure/scene';
import type { FrameKind } from '../sky/frame-names';
import { phi1Ends } from './sky-selection';
import { isPlaneMask } from './plane-mask';
import type { Step } from './steps';

interface Words {
  missing: string;
  box: string;
  plane(latitude: string): string;
  cone(radius: string, centre: string): string;
  polygon(corners: number): string;
  sample(percent: string): string;
  select(count: number): string;
}

const WORDS: Record<Language, Words> = {
  en: {
    missing: '(missing)',
    cone: (radius, centre) => `Within ${radius} of ${centre}`,
    box: 'Box',
    plane: (latitude) => `Plane masked: |b| < ${latitude}`,
    polygon: (corners) => `Polygon, ${corners} corners`,
    sample: (percent) => `${percent}% sample`,
    select: (count) => `Columns kept: ${count}`,
  },
  es: {
    missing: '(sin valor)',
    cone: (radius, centre) => `A menos de ${radius} de ${centre}`,
    box: 'Caja',
    plane: (latitude) => `Plano enmascarado: |b| < ${latitude}`,
    polygon: (corners) => `Polígono, ${corners} vértices`,
    sample: (percent) => `Muestra del ${percent} %`,
    select: (count) => `Columnas conservadas: ${count}`,
  },
  fr: {
    missing: '(sans valeur)',
    cone: (radius, centre) => `À moins de ${radius} de ${centre}`,
    box: 'Boîte',
    plane: (latitude) => `Plan masqué : |b| < ${latitude}`,
    polygon: (corners) => `Polygone, ${corners} sommets`,
    sample: (percent) => `Échantillon de ${percent} %`,
    select: (count) => `Colonnes gardées : ${count}`,
  },
};

const AXES: Record<FrameKind, [string, string]> = {
  icrs: ['α', 'δ'],
  galactic: ['l', 'b'],
  ecliptic: ['λ', 'β'],
  custom: ['φ1', 'φ2'],
};

const degrees = (value: number): string => `${formatValue(value)}°`;

function radiusText(radiusDeg: number): string {
  if (radiusDeg >= 1) return `${formatValue(radiusDeg, 3)}°`;
  const minutes = radiusDeg * 60;
  return minutes >= 1 ? `${formatValue(minutes, 3)}′` : `${formatValue(minutes * 60, 3)}″`;
}

/** What a step does, in a few words. */
export function stepText(
  step: Step,
  isTime: (value: string) => boolean,
  language: Language,
): string {
  const words = WORDS[language];
  switch (step.kind) {
    case 'derive':
      return step.name === step.expression ? step.name : `${step.name} = ${step.expression}`;
    case 'select':
      return words.select(step.columns.length);
    case 'where':
      return step.expression;
    case 'range': {
      if (isPlaneMask(step)) return words.plane(degrees(step.min));
      const show = isTime(step.column) ? isoText : (end: number) => formatValue(end, 10);
      return `${show(step.min)} ≤ ${step.column} ≤ ${show(step.max)}`;
    }
    case 'values':
      return `${step.column}: ${step.values.map((value) => value ?? words.missing).join(', ')}`;
    case 'cone': {
      const [lon, lat] = AXES[step.frame];
      const centre = `${lon} ${degrees(step.lonDeg)}, ${lat} ${degrees(step.latDeg)}`;
      return words.cone(radiusText(step.radiusDeg), centre);
    }
    case 'box': {
      const [lon, lat] = AXES[step.customFrame ? 'custom' : step.frame];
      const [west, east] = step.customFrame ? phi1Ends(step) : [step.lonMinDeg, step.lonMaxDeg];
      const span = (min: number, max: number): string => `${degrees(min)} … ${degrees(max)}`;
      const [across, up] = [span(west, east), span(step.latMinDeg, step.latMaxDeg)];
      return `${words.box} ${lon} ${across}, ${lat} ${up}`;
    }
    case 'polygon':
      return words.polygon(step.vertices.length);
    case 'inside':
      return `${words.polygon(step.vertices.length)}: ${step.x}, ${step.y}`;
    case 'sample':
      return words.sample(formatValue(step.fraction * 100, 3));
  }
}

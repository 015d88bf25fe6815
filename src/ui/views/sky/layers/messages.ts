import { defineText } from '../../../kit/text';

export const layerMessages = defineText({
  en: {
    layers: 'Draw other tables on top',
    outlined: (name: string) => `${name} (outline)`,
    contours: 'Credible contours',
    levels: 'Levels (%)',
    keepInside: 'Keep the rows inside',
    keepInsideLevel: (level: string) => `Keep the rows inside ${level}%`,
    badLevels: (most: number) => `Give up to ${most} levels above 0 and up to 100, such as 50, 90.`,
  },
  es: {
    layers: 'Dibujar otras tablas encima',
    outlined: (name) => `${name} (contorno)`,
    contours: 'Contornos de credibilidad',
    levels: 'Niveles (%)',
    keepInside: 'Conservar las filas de dentro',
    keepInsideLevel: (level) => `Conservar las filas del ${level} %`,
    badLevels: (most) => `Escribe hasta ${most} niveles mayores que 0 y hasta 100, como 50, 90.`,
  },
  fr: {
    layers: 'Dessiner d’autres tables par-dessus',
    outlined: (name) => `${name} (contour)`,
    contours: 'Contours de crédibilité',
    levels: 'Niveaux (%)',
    keepInside: 'Garder les lignes dedans',
    keepInsideLevel: (level) => `Garder les lignes des ${level} %`,
    badLevels: (most) => `Donnez jusqu’à ${most} niveaux entre 0 exclu et 100, comme 50, 90.`,
  },
});

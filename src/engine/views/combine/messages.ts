import type { Language } from '../../figure/scene';

const en = {
  title: 'Combined map',
  made: {
    add: (a: string, b: string) => `${a} plus ${b}`,
    subtract: (a: string, b: string) => `${a} minus ${b}`,
    multiply: (a: string, b: string) => `${a} times ${b}`,
    divide: (a: string, b: string) => `${a} divided by ${b}`,
    mask: (a: string, b: string) => `${a} inside ${b}`,
    inverse: (a: string, b: string) => `${a} outside ${b}`,
  },
  blanks: {
    inFirst: (pixels: string) => `Pixels blank in the first map: ${pixels}`,
    inSecond: (pixels: string) => `Pixels blank in the second map: ${pixels}`,
    byZero: (pixels: string) => `Pixels divided by zero, left blank: ${pixels}`,
    masked: (pixels: string) => `Pixels masked: ${pixels}`,
  },
};

export const combineMessages: Record<Language, typeof en> = {
  en,
  es: {
    title: 'Mapa combinado',
    made: {
      add: (a, b) => `${a} más ${b}`,
      subtract: (a, b) => `${a} menos ${b}`,
      multiply: (a, b) => `${a} por ${b}`,
      divide: (a, b) => `${a} dividido por ${b}`,
      mask: (a, b) => `${a} dentro de ${b}`,
      inverse: (a, b) => `${a} fuera de ${b}`,
    },
    blanks: {
      inFirst: (pixels) => `Píxeles sin valor en el primer mapa: ${pixels}`,
      inSecond: (pixels) => `Píxeles sin valor en el segundo mapa: ${pixels}`,
      byZero: (pixels) => `Píxeles divididos por cero, que quedan sin valor: ${pixels}`,
      masked: (pixels) => `Píxeles enmascarados: ${pixels}`,
    },
  },
  fr: {
    title: 'Carte combinée',
    made: {
      add: (a, b) => `${a} plus ${b}`,
      subtract: (a, b) => `${a} moins ${b}`,
      multiply: (a, b) => `${a} multipliée par ${b}`,
      divide: (a, b) => `${a} divisée par ${b}`,
      mask: (a, b) => `${a} dans ${b}`,
      inverse: (a, b) => `${a} hors de ${b}`,
    },
    blanks: {
      inFirst: (pixels) => `Pixels sans valeur dans la première carte : ${pixels}`,
      inSecond: (pixels) => `Pixels sans valeur dans la seconde carte : ${pixels}`,
      byZero: (pixels) => `Pixels divisés par zéro, laissés vides : ${pixels}`,
      masked: (pixels) => `Pixels masqués : ${pixels}`,
    },
  },
};

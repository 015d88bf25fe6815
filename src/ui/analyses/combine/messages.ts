import { defineText } from '../../kit/text';

export const combinePanelMessages = defineText({
  en: {
    title: 'Combine maps',
    intro: 'Choose or open a second map, a MOC or a catalog. It may have any frame and resolution.',
    second: 'Second map',
    operation: 'Operation',
    operations: {
      add: 'Add the second',
      subtract: 'Subtract the second',
      multiply: 'Multiply by the second',
      divide: 'Divide by the second',
      mask: 'Mask: keep what is inside the second',
      inverse: 'Mask: keep what is outside the second',
    },
    maskHint: 'Inside means where the second map has a value other than 0.',
    sides: 'Values and smoothing',
    firstIs: (name: string) => `First map: ${name}`,
    secondIs: (name: string) => `Second map: ${name}`,
    result: 'Frame, resolution and colours',
    nothing: 'No pixel of the result has a value. The two maps may not overlap.',
  },
  es: {
    title: 'Combinar mapas',
    intro:
      'Elige o abre otro mapa, un MOC o un catálogo. Puede tener cualquier sistema y resolución.',
    second: 'Segundo mapa',
    operation: 'Operación',
    operations: {
      add: 'Sumar el segundo',
      subtract: 'Restar el segundo',
      multiply: 'Multiplicar por el segundo',
      divide: 'Dividir por el segundo',
      mask: 'Máscara: conservar lo de dentro del segundo',
      inverse: 'Máscara: conservar lo de fuera del segundo',
    },
    maskHint: 'Dentro es donde el segundo mapa tiene un valor distinto de 0.',
    sides: 'Valores y suavizado',
    firstIs: (name) => `Primer mapa: ${name}`,
    secondIs: (name) => `Segundo mapa: ${name}`,
    result: 'Sistema, resolución y colores',
    nothing: 'Ningún píxel del resultado tiene valor. Puede que los dos mapas no se solapen.',
  },
  fr: {
    title: 'Combiner des cartes',
    intro:
      'Choisissez ou ouvrez une autre carte, un MOC ou un catalogue, de repère et de résolution quelconques.',
    second: 'Seconde carte',
    operation: 'Opération',
    operations: {
      add: 'Ajouter la seconde',
      subtract: 'Soustraire la seconde',
      multiply: 'Multiplier par la seconde',
      divide: 'Diviser par la seconde',
      mask: 'Masque : garder l’intérieur de la seconde',
      inverse: 'Masque : garder l’extérieur de la seconde',
    },
    maskHint: 'L’intérieur est là où la seconde carte a une valeur autre que 0.',
    sides: 'Valeurs et lissage',
    firstIs: (name) => `Première carte : ${name}`,
    secondIs: (name) => `Seconde carte : ${name}`,
    result: 'Repère, résolution et couleurs',
    nothing:
      'Aucun pixel du résultat n’a de valeur. Les deux cartes ne se recouvrent peut-être pas.',
  },
});

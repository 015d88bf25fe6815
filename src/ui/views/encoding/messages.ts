import { defineText } from '../../kit/text';

export const encodingMessages = defineText({
  en: {
    colourBy: 'Colour by',
    sizeBy: 'Size by',
    labelBy: 'Name by',
    isCategory: 'Each value is a category',
    palette: 'Colours',
    diverging: 'blue–red (diverging)',
    scale: 'Colour scale',
    scales: { linear: 'Linear', log: 'Logarithmic', equalised: 'Equalised' },
    colourMin: 'Colours from',
    colourMax: 'Colours to',
    limitsInOrder: 'The first colour limit must be below the second. Change or empty one of them.',
  },
  es: {
    colourBy: 'Color según',
    sizeBy: 'Tamaño según',
    labelBy: 'Nombre según',
    isCategory: 'Cada valor es una categoría',
    palette: 'Colores',
    diverging: 'azul–rojo (divergente)',
    scale: 'Escala de color',
    scales: { linear: 'Lineal', log: 'Logarítmica', equalised: 'Ecualizada' },
    colourMin: 'Colores desde',
    colourMax: 'Colores hasta',
    limitsInOrder:
      'El primer límite de color debe ser menor que el segundo. Cambia o vacía uno de los dos.',
  },
  fr: {
    colourBy: 'Couleur selon',
    sizeBy: 'Taille selon',
    labelBy: 'Nom selon',
    isCategory: 'Chaque valeur est une catégorie',
    palette: 'Couleurs',
    diverging: 'bleu–rouge (divergente)',
    scale: 'Échelle de couleur',
    scales: { linear: 'Linéaire', log: 'Logarithmique', equalised: 'Égalisée' },
    colourMin: 'Couleurs de',
    colourMax: 'Couleurs jusqu’à',
    limitsInOrder:
      'La première limite de couleur doit être inférieure à la seconde. Modifiez ou videz l’une des deux.',
  },
});

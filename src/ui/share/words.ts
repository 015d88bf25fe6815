import { defineText } from '../kit/text';

export const figureWords = defineText({
  en: {
    name: 'Figure',
    summary: 'The map as you see it, for a paper or a slide.',
    preview: 'Preview of the figure',
    title: 'Title',
    credit: 'Data credit',
    width: 'Resolution',
    wide: (pixels: number) => `${pixels} px wide`,
    noMap:
      'A figure is of the sky map, and none is on screen. To share the other results, save a page.',
  },
  es: {
    name: 'Figura',
    summary: 'El mapa tal como lo ves, para un artículo o una diapositiva.',
    preview: 'Vista previa de la figura',
    title: 'Título',
    credit: 'Crédito de los datos',
    width: 'Resolución',
    wide: (pixels) => `${pixels} px de ancho`,
    noMap:
      'La figura es del mapa del cielo, y no hay ninguno en pantalla. Para compartir los demás resultados, guarda una página.',
  },
  fr: {
    name: 'Figure',
    summary: 'La carte telle que vous la voyez, pour un article ou une diapositive.',
    preview: 'Aperçu de la figure',
    title: 'Titre',
    credit: 'Crédit des données',
    width: 'Résolution',
    wide: (pixels) => `${pixels} px de large`,
    noMap:
      'La figure est celle de la carte du ciel, et aucune n’est affichée. Pour partager les autres résultats, enregistrez une page.',
  },
});

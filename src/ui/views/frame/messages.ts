import { defineText } from '../../kit/text';

export const frameMessages = defineText({
  en: {
    options: (view: string) => `Options for ${view}`,
    remove: (view: string) => `Remove the chart of ${view}`,
    save: (view: string) => `Save the data of ${view}`,
  },
  es: {
    options: (view) => `Opciones de ${view}`,
    remove: (view) => `Quitar el gráfico de ${view}`,
    save: (view) => `Guardar los datos de ${view}`,
  },
  fr: {
    options: (view) => `Options de ${view}`,
    remove: (view) => `Retirer le graphique de ${view}`,
    save: (view) => `Enregistrer les données de ${view}`,
  },
});

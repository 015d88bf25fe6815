import type { ReactElement } from 'react';
import { Checkbox } from '../kit/inputs';
import { defineText, useText } from '../kit/text';

const messages = defineText({
  en: {
    label: 'Include the rows that are drawn one by one',
    on: 'Whoever opens it can read the plotted values, positions and names of those rows.',
    off: 'Points in plots become small bins. Labels, objects on the sky and tiles of rows are left out.',
  },
  es: {
    label: 'Incluir las filas que se dibujan una a una',
    on: 'Quien lo abra podrá leer los valores dibujados, las posiciones y los nombres de esas filas.',
    off: 'Los puntos de los diagramas pasan a ser celdas pequeñas. Se omiten las etiquetas, los objetos del cielo y los paneles de filas.',
  },
  fr: {
    label: 'Inclure les lignes tracées une à une',
    on: 'Quiconque l’ouvre peut lire les valeurs tracées, les positions et les noms de ces lignes.',
    off: 'Les points des diagrammes deviennent de petites cases. Les étiquettes, les objets du ciel et les tuiles de lignes sont omis.',
  },
});

/** Says that points carry their rows' values, and lets the author leave them out. */
export function SingleRows(props: {
  value: boolean;
  onChange(value: boolean): void;
}): ReactElement {
  const words = useText(messages);
  return (
    <div>
      <Checkbox label={words.label} {...props} />
      <p className="hint">{props.value ? words.on : words.off}</p>
    </div>
  );
}

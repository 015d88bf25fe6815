import type { ReactElement } from 'react';
import { Checkbox } from '../kit/inputs';
import { defineText, useText } from '../kit/text';

const messages = defineText({
  en: {
    label: 'Include the rows that are drawn one by one',
    on: 'Whoever opens it can read the plotted values, positions and names of those rows. A tile of rows also holds rows and columns that do not fit on screen.',
    off: 'Points become small bins. Labels, lines from other tables, objects on the sky and tiles of rows are left out. Rankings, groups and graphs keep their names.',
  },
  es: {
    label: 'Incluir las filas que se dibujan una a una',
    on: 'Quien lo abra podrá leer los valores dibujados, las posiciones y los nombres de esas filas. Un panel de filas guarda también filas y columnas que no caben en pantalla.',
    off: 'Los puntos pasan a ser celdas pequeñas. Se omiten las etiquetas, las líneas de otras tablas, los objetos del cielo y los paneles de filas. Las clasificaciones, los grupos y los grafos conservan sus nombres.',
  },
  fr: {
    label: 'Inclure les lignes tracées une à une',
    on: 'Quiconque l’ouvre peut lire les valeurs tracées, les positions et les noms de ces lignes. Une tuile de lignes contient aussi des lignes et des colonnes qui ne tiennent pas à l’écran.',
    off: 'Les points deviennent de petites cases. Les étiquettes, les courbes d’autres tables, les objets du ciel et les tuiles de lignes sont omis. Les classements, les groupes et les graphes gardent leurs noms.',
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

import { defineText } from '../../kit/text';

export const sparkMessages = defineText({
  en: {
    name: 'Run on Spark',
    summary: 'The same recipe as one PySpark job, for a table too large for this machine.',
    analyses: 'Analyses in the job',
    notCovered: 'Spark cannot run this analysis.',
    none: 'Choose at least one analysis that Spark can run.',
    readParquet: 'Make the job for a Parquet copy of the table',
    input: 'Full table (path or URI)',
    inputOf: (table: string) => `All of ${table} (path or URI)`,
    master: 'Cluster (optional)',
    then: 'It needs Spark 4. When it ends, drop the files of the results folder on this page.',
    save: 'Download the job',
  },
  es: {
    name: 'Ejecutar en Spark',
    summary:
      'La misma receta como un trabajo de PySpark, para una tabla demasiado grande para este equipo.',
    analyses: 'Análisis del trabajo',
    notCovered: 'Spark no puede ejecutar este análisis.',
    none: 'Elige al menos un análisis que Spark pueda ejecutar.',
    readParquet: 'Crear el trabajo para una copia en Parquet de la tabla',
    input: 'Tabla completa (ruta o URI)',
    inputOf: (table) => `${table} completa (ruta o URI)`,
    master: 'Clúster (opcional)',
    then: 'Necesita Spark 4. Cuando termine, suelta en esta página los archivos de la carpeta results.',
    save: 'Descargar el trabajo',
  },
  fr: {
    name: 'Lancer sur Spark',
    summary: 'La même recette en une tâche PySpark, pour une table trop grande pour cette machine.',
    analyses: 'Analyses de la tâche',
    notCovered: 'Spark ne peut pas exécuter cette analyse.',
    none: 'Choisissez au moins une analyse que Spark peut exécuter.',
    readParquet: 'Créer la tâche pour une copie Parquet de la table',
    input: 'Table complète (chemin ou URI)',
    inputOf: (table) => `${table} en entier (chemin ou URI)`,
    master: 'Cluster (facultatif)',
    then: 'Il faut Spark 4. À la fin, déposez sur cette page les fichiers du dossier results.',
    save: 'Télécharger la tâche',
  },
});

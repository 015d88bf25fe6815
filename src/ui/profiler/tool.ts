import { Cpu } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../workspace/layout/tools';
import { recordJobs } from './recent-jobs';

// The panel loads when it is first opened, and must then know of the jobs that came before.
recordJobs();

export const tool: Tool = {
  // Stored recipes know the panel by this id.
  id: 'hood',
  place: 'drawer',
  order: 30,
  icon: Cpu,
  text: {
    en: { name: 'Under the hood', summary: 'Jobs, stages and tasks on the workers' },
    es: { name: 'Bajo el capó', summary: 'Trabajos, etapas y tareas en los workers' },
    fr: { name: 'Sous le capot', summary: 'Jobs, étapes et tâches sur les workers' },
  },
  Panel: lazy(() => import('./ProfilerPanel')),
};

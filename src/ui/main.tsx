import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './kit/theme.css';
import './kit/kit.css';
import { App } from './workspace/layout/App';
import { start } from './start';

// zod would otherwise try `new Function`, which the page's content policy reports as a violation.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
start();

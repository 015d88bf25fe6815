import { Image } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Guard } from '../kit/Alert';
import { Dialog } from '../kit/Dialog';
import { useSettings } from '../state/settings';
import { FigurePanel } from './FigurePanel';
import { FEATURE_SECTIONS, type ShareSection } from './sections';
import { figureWords } from './words';

const OWN_SECTIONS: ShareSection[] = [
  { id: 'figure', order: 10, icon: Image, text: figureWords, Panel: FigurePanel },
];

export default function ShareDialog(props: { title: string; onClose(): void }): ReactElement {
  const language = useSettings((settings) => settings.language);
  const sections = [...OWN_SECTIONS, ...FEATURE_SECTIONS].sort((a, b) => a.order - b.order);
  const [open, setOpen] = useState(sections[0]);
  return (
    <Dialog {...props}>
      <div className="share-tabs">
        {sections.map((section) => (
          <button
            key={section.id}
            type="button"
            data-testid={`share-${section.id}`}
            aria-pressed={section === open}
            onClick={() => setOpen(section)}
          >
            <section.icon aria-hidden />
            {section.text[language].name}
          </button>
        ))}
      </div>
      <p className="hint">{open.text[language].summary}</p>
      <Guard key={open.id}>
        <open.Panel />
      </Guard>
    </Dialog>
  );
}

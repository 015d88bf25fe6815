import { AppWindow, Image, Link, ScrollText } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Guard } from '../kit/Alert';
import { Dialog } from '../kit/Dialog';
import { useHasRows } from '../workspace/state/doc';
import { useSettings } from '../workspace/state/settings';
import { FigurePanel } from './figure/FigurePanel';
import { LinkPanel } from './LinkPanel';
import { PagePanel } from './PagePanel';
import { RecipePanel } from './RecipePanel';
import { FEATURE_SECTIONS, type ShareSection } from './sections';
import { figureMessages, linkMessages, pageMessages, recipeMessages } from './messages';

const OWN_SECTIONS: ShareSection[] = [
  { id: 'figure', order: 10, icon: Image, text: figureMessages, Panel: FigurePanel },
  { id: 'link', order: 20, icon: Link, text: linkMessages, Panel: LinkPanel },
  { id: 'page', order: 30, icon: AppWindow, text: pageMessages, Panel: PagePanel },
  { id: 'recipe', order: 40, icon: ScrollText, text: recipeMessages, Panel: RecipePanel },
];

export default function ShareDialog(props: { title: string; onClose(): void }): ReactElement {
  const language = useSettings((settings) => settings.language);
  const features = useHasRows() ? FEATURE_SECTIONS : [];
  const sections = [...OWN_SECTIONS, ...features].sort((a, b) => a.order - b.order);
  const [open, setOpen] = useState(OWN_SECTIONS[0]);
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

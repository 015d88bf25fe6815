import { Redo2, Undo2 } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { redo, undo, useDoc } from '../state/doc';
import { shellMessages } from './messages';

function onKey(event: KeyboardEvent): void {
  // A text field has an undo of its own.
  const typing = (event.target as Element).matches(
    'textarea, input[type=text], input[type=search], dialog *',
  );
  const key = event.key.toLowerCase();
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  (key === 'y' || event.shiftKey ? redo : undo)();
}

export function History(): ReactElement {
  const words = useText(shellMessages);
  const [canUndo, canRedo] = [
    useDoc(({ past }) => past.length > 0),
    useDoc(({ future }) => future.length > 0),
  ];
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <>
      <Button icon={Undo2} label={words.undo} disabled={!canUndo} onClick={undo} />
      <Button icon={Redo2} label={words.redo} disabled={!canRedo} onClick={redo} />
    </>
  );
}

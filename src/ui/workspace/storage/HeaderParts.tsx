// These are part of the first screen, so all else is loaded when it has something to show.
import { SaveOff } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { Guard } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/inputs';
import { defineText, useText } from '../../kit/text';
import { attempt, useStore } from '../state/store';
import { offerWorkspaceFile, setStoresNothing, useStorage } from './state';

const StorageBars = lazy(() => import('./StorageBars'));

const messages = defineText({
  en: { notSaved: 'Not saved', setting: 'Store nothing (shared computer)' },
  es: { notSaved: 'Sin guardar', setting: 'No guardar nada (equipo compartido)' },
  fr: { notSaved: 'Non enregistré', setting: 'Ne rien conserver (ordinateur partagé)' },
});

export function StoreNothingSetting(): ReactElement {
  const turnOn = (): void => void attempt(async () => (await import('./recent')).storeNothing());
  return (
    <Checkbox
      label={useText(messages).setting}
      value={useStorage((state) => state.storesNothing)}
      onChange={(isOn) => (isOn ? turnOn() : setStoresNothing(false))}
    />
  );
}

/** In view for as long as the open tables would be lost on closing. */
export function NotSavedButton(): ReactElement | null {
  const { notSaved } = useText(messages);
  const isUnsaved = useStorage(({ storesNothing, trouble }) => Boolean(storesNothing || trouble));
  const anyOpen = useStore(({ docs }) => docs.length > 0);
  if (!isUnsaved || !anyOpen) return null;
  return (
    <Button
      look="quiet"
      icon={SaveOff}
      className="not-saved"
      label={notSaved}
      data-testid="not-saved"
      onClick={offerWorkspaceFile}
    >
      <span>{notSaved}</span>
    </Button>
  );
}

export function StorageMessages(): ReactElement | null {
  const hasAny = useStorage(({ trouble, note, question, isSavingFile, unopened }) =>
    Boolean(trouble ?? note ?? question ?? (isSavingFile || unopened.length > 0)),
  );
  if (!hasAny) return null;
  return (
    <Guard>
      <Suspense>
        <StorageBars />
      </Suspense>
    </Guard>
  );
}

import { Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { messageOf } from '../../engine/errors';
import { Alert } from '../kit/Alert';
import { Button, type ButtonProps } from '../kit/Button';
import { useText } from '../kit/text';
import { common } from '../kit/messages';
import { downloadBlob, fileNameOf } from '../workspace/state/save';

interface SaveButtonProps extends ButtonProps {
  stem: string;
  ending: string;
  make(): Blob | Promise<Blob>;
}

/** Makes a file and saves it. The dialog covers the page's banner, so an error is shown here. */
export function SaveButton({
  stem,
  ending,
  make,
  children,
  ...button
}: SaveButtonProps): ReactElement {
  const { working } = useText(common);
  const [state, setState] = useState<{ busy?: boolean; error?: string }>({});
  const save = async (): Promise<void> => {
    if (state.busy) return;
    setState({ busy: true });
    try {
      downloadBlob(fileNameOf(stem, ending), await make());
      setState({});
    } catch (error) {
      setState({ error: messageOf(error) });
    }
  };
  return (
    <>
      <Button icon={Download} aria-busy={state.busy} onClick={() => void save()} {...button}>
        {state.busy ? working : children}
      </Button>
      {state.error && <Alert message={state.error} />}
    </>
  );
}

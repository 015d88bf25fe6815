import { type ReactElement, useState } from 'react';
import { type Figure, figureFile } from '../../../engine/figure/figure-file';
import type { FigureFormat } from '../../../engine/figure/paper';
import { useText } from '../../kit/text';
import { SaveButton } from '../SaveButton';
import { OFFERED_FORMATS } from './formats';
import { figureWords } from './messages';

const TYPES = { svg: 'image/svg+xml', pdf: 'application/pdf', png: 'image/png' };

interface SaveFigureProps {
  title: string;
  /** Absent until all its data are there. */
  make?(): Figure;
}

export function SaveFigure({ title, make }: SaveFigureProps): ReactElement {
  const words = useText(figureWords);
  const [missing, setMissing] = useState<string[]>([]);
  async function blobOf(format: FigureFormat): Promise<Blob> {
    const file = await figureFile(make?.() as Figure, format);
    setMissing(file.missing);
    return new Blob([file.bytes as BlobPart], { type: TYPES[format] });
  }
  return (
    <div className="row figure-save">
      {OFFERED_FORMATS.map((format) => (
        <SaveButton
          key={format}
          look="primary"
          disabled={!make}
          stem={title}
          ending={`.${format}`}
          make={() => blobOf(format)}
        >
          {format.toUpperCase()}
        </SaveButton>
      ))}
      {OFFERED_FORMATS.length === 1 && <p className="hint">{words.onlySvg}</p>}
      {missing.length > 0 && (
        <p className="hint" role="status">
          {words.missing(missing.join(' '))}
        </p>
      )}
    </div>
  );
}

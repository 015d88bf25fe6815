import { Info } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Notice, NoticeChoice } from '../../engine/notice';
import { editSheet } from '../workspace/state/doc';
import { attempt } from '../workspace/state/store';
import { Button } from './Button';

function choose({ read, position }: NoticeChoice): void {
  void attempt(() =>
    editSheet((sheet) => ({
      ...sheet,
      read: {
        ...sheet.read,
        ...read,
        ...(read?.types && { types: { ...sheet.read.types, ...read.types } }),
      },
      position: position ?? sheet.position,
    })),
  );
}

/** What was assumed or left out. A notice that asks something has a button for each answer. */
export function Notices({ notices }: { notices: readonly Notice[] }): ReactElement {
  return (
    <>
      {notices.map(({ message, choices }) => (
        <div key={message} className="message" data-kind={choices ? 'question' : 'notice'}>
          <Info aria-hidden />
          <p>{message}</p>
          {choices?.map((choice) => (
            <Button key={choice.label} onClick={() => choose(choice)}>
              {choice.label}
            </Button>
          ))}
        </div>
      ))}
    </>
  );
}

import type { ReactElement } from 'react';
import { radiiOf } from '../../../engine/analyses/match/params';
import { KEEPS } from '../../../engine/analyses/shared/keep';
import type { Field } from '../../../engine/table/field';
import { matchLook, PICTURES } from '../../../engine/views/match/data';
import type { MatchParams } from '../../../engine/views/match/summary';
import { Checkbox, Select } from '../../kit/inputs';
import { More } from '../../kit/layout';
import { useText } from '../../kit/text';
import { useLook } from '../../workspace/state/use-params';
import { matchMessages } from './messages';
import { RadiusField } from './RadiusField';
import { MATCH_ID } from './use-match';

const PAIRINGS = ['nearest', 'all', 'oneToOne'] as const;

interface OptionsProps {
  params: MatchParams;
  onChange(change: MatchParams): void;
  otherFields: readonly Field[];
}

/** All that a newcomer need not see. */
export function MatchOptions({ params, onChange, otherFields }: OptionsProps): ReactElement {
  const words = useText(matchMessages);
  const [{ show }, setLook] = useLook(MATCH_ID, matchLook);
  const { keep = 'matched', once = false } = params;
  return (
    <More>
      <Select
        label={words.pairing}
        value={params.oneToOne ? 'oneToOne' : params.all || once ? 'all' : 'nearest'}
        choices={PAIRINGS.map((value) => ({ value, label: words.pairings[value] }))}
        onChange={(to) =>
          onChange({
            all: to === 'all' || undefined,
            oneToOne: to === 'oneToOne' || undefined,
            ...(to === 'nearest' && { once: undefined }),
          })
        }
      />
      {params.self && (
        <Checkbox
          label={words.once}
          value={once}
          onChange={(is) => onChange({ once: is || undefined })}
        />
      )}
      <Select
        label={words.keep}
        value={keep}
        choices={KEEPS.map((value) => ({ value, label: words.keeps[value] }))}
        onChange={(to) => onChange({ keep: to })}
      />
      <RadiusField
        isOptional
        labels={words.otherRadius}
        fields={otherFields}
        value={radiiOf(params)[1]}
        onChange={(otherRadius) =>
          onChange({ otherRadius, ...(params.radius === 0 && { radius: undefined }) })
        }
      />
      {params.otherRadius !== undefined && <p className="hint">{words.summed}</p>}
      <Select
        label={words.picture}
        value={show}
        choices={PICTURES.map((value) => ({ value, label: words.pictures[value] }))}
        onChange={(to) => setLook({ show: to })}
      />
    </More>
  );
}

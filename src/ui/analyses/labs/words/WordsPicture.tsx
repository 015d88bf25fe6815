import { BookOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { rankingLines } from '../../../../engine/views/shared/ranking';
import { view as kind } from '../../../../engine/views/words';
import { partsOf } from '../../../../engine/views/words/charts';
import { chosenWord, wordsLook } from '../../../../engine/views/words/counts';
import { Empty } from '../../../kit/layout';
import { formatCount, useText } from '../../../kit/text';
import { useLook } from '../../../workspace/state/use-params';
import { Picture, type PictureProps } from '../../shared/Picture';
import { toggleTarget } from '../../shared/target';
import { countMessages } from './messages';

export default function WordsPicture(props: PictureProps): ReactElement {
  const words = useText(countMessages);
  const [, setLook] = useLook(props.view.id, wordsLook);
  return (
    <Picture
      {...props}
      kind={kind}
      heightRem={28}
      instead={({ curve }) => curve.length === 0 && <Empty icon={BookOpen}>{words.noWords}</Empty>}
    >
      {({ data, look, canvas }) =>
        rankingLines(data.ranking.length, partsOf(canvas).bars, canvas.fontPx).map((box, at) => {
          const { name, value } = data.ranking[at];
          const isChosen = name === chosenWord(data, look)?.word;
          const choose = (): void => setLook({ word: isChosen ? '' : name });
          const label = `${name} ${formatCount(value)}`;
          return <rect key={at} {...box} rx={4} {...toggleTarget(label, isChosen, choose)} />;
        })
      }
    </Picture>
  );
}

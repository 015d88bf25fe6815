import { Blend, Download, Funnel, FunnelX, Pencil, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { analysis as tableAnalysis } from '../../../engine/analyses/table';
import type { Notice } from '../../../engine/notice';
import type { Scope } from '../../../engine/recipe/sheet';
import { isFilter } from '../../../engine/recipe/steps';
import type { Subset } from '../../../engine/recipe/subsets';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { SaveChoices } from '../../kit/SaveMenu';
import { useText } from '../../kit/text';
import { useDoc } from '../state/doc';
import { attempt } from '../state/store';
import { changeSubsets } from './change-subsets';
import { isFilterBy, type Part, usesOfSubset, withFilterBy, withoutSubset } from './edits';
import { ColourField } from './ColourField';
import { CombineForm } from './CombineForm';
import { DeleteForm } from './DeleteForm';
import { subsetMessages } from './messages';
import { SubsetForm } from './SubsetForm';

interface MenuProps {
  subset: Subset;
  /** The rows that its chip counts. */
  scope: Scope;
  /** Why they cannot be counted. */
  error?: string;
  onLosses(losses: Notice[]): void;
  close(): void;
}

/** All that can be done with one subset. A choice that needs more replaces the menu with its form. */
export default function SubsetMenu(props: MenuProps): ReactElement {
  const { subset, scope, error, onLosses, close } = props;
  const { name } = subset;
  const words = useText(subsetMessages);
  const [sheet, stored] = [useDoc((doc) => doc.sheet), useDoc((doc) => doc.table.fields)];
  const fields = useDoc((doc) => doc.description.fields);
  const [form, setForm] = useState<'edit' | 'combine' | 'save' | 'delete'>();
  const uses = usesOfSubset(sheet, stored, name);
  function remove(): void {
    close();
    void attempt(() => changeSubsets((now) => withoutSubset(now, stored, name)));
  }
  if (form === 'edit') return <SubsetForm subset={subset} onDone={close} />;
  if (form === 'combine') return <CombineForm subset={subset} onDone={close} />;
  if (form === 'delete') return <DeleteForm subset={subset} uses={uses} onDelete={remove} />;
  if (form === 'save') {
    const select = fields
      .map((field) => field.name)
      .filter((column) => sheet.subsets.every((one) => one.name !== column));
    const saving = { analysis: tableAnalysis, params: { select }, large: true, name, ...scope };
    return <SaveChoices saving={saving} autoFocus onLosses={onLosses} close={close} />;
  }
  const filter = (part: Part): ReactElement => {
    const isOn = sheet.steps.some((step) => isFilterBy(step, name, part));
    function toggle(): void {
      close();
      void attempt(() => changeSubsets((now) => withFilterBy(now, name, isOn ? undefined : part)));
    }
    const icon = part === 'only' ? Funnel : FunnelX;
    return (
      <Button look="quiet" icon={icon} aria-pressed={isOn} onClick={toggle}>
        {words[part]}
      </Button>
    );
  };
  const isUsed = Object.values(uses).some((users) => users.length > 0);
  return (
    <div className="menu">
      {error && <Alert message={error} />}
      {filter('only')}
      {filter('others')}
      <hr />
      <Button look="quiet" icon={Pencil} onClick={() => setForm('edit')}>
        {words.edit}
      </Button>
      <Button look="quiet" icon={Blend} onClick={() => setForm('combine')}>
        {words.combine}
      </Button>
      <Button look="quiet" icon={Download} onClick={() => setForm('save')}>
        {words.save}
      </Button>
      <Button look="quiet" icon={Trash2} onClick={isUsed ? () => setForm('delete') : remove}>
        {words.delete + (isUsed ? '…' : '')}
      </Button>
      <hr />
      <ColourField subset={subset} />
      {sheet.steps.some(isFilter) && <p className="field-label">{words.counted}</p>}
    </div>
  );
}

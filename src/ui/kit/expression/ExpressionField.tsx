import {
  type KeyboardEvent,
  type ReactElement,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import type { Field as TableField } from '../../../engine/table/field';
import { Field } from '../inputs';
import { useDoc } from '../../workspace/state/doc';
import { complete, type Completion, openFunction, type Suggestion } from './complete';
import './expression.css';
import { type ExpressionKind, Fault, problemOf } from './Fault';
import { Suggestions } from './Suggestions';

interface ExpressionProps {
  label: string;
  bare?: boolean;
  value: string;
  /** Called on Enter, on leaving the box or on picking a column, and only with what is valid. */
  onChange(expression: string): void;
  /** Called when the box is emptied. Without it, an empty box goes back to its value. */
  onClear?(): void;
  /** A `filter` must be true or false. A `value` may also be any column's name, unquoted. */
  kind: ExpressionKind;
  /** The columns that may be used, if not those of the current table after all its steps. */
  fields?: readonly TableField[];
  placeholder?: string;
  autoFocus?: boolean;
}

type OpenList = Completion & { active: number };

/** A box for an expression, with completion. While it holds a fault, its form does not submit. */
export function ExpressionField(props: ExpressionProps): ReactElement {
  const { label, bare, value, onChange, onClear, kind, fields: given, ...input } = props;
  const own = useDoc((doc) => doc.description.fields);
  const fields = given ?? own;
  const [listId, faultId] = [useId(), useId()];
  const box = useRef<HTMLInputElement>(null);
  const finishing = useRef(false);
  const [draft, setDraft] = useState<string | null>(null);
  const [list, setList] = useState<OpenList | null>(null);
  // What is half typed is not yet a mistake, so faults show only after a try.
  const [tried, setTried] = useState(false);
  const text = draft ?? value;
  const problem = draft?.trim() ? problemOf(draft, kind, fields) : undefined;
  const faulty = tried && problem !== undefined;
  const writing = draft && !faulty ? openFunction(draft) : undefined;
  useLayoutEffect(() => box.current?.setCustomValidity(problem?.cause ?? ''), [problem?.cause]);

  function suggest(typed: string, caret: number, asked: boolean): void {
    const whole = asked && kind === 'value' && fields.some(({ name }) => name === typed);
    const found = whole
      ? { ...complete('', 0, fields), end: typed.length }
      : complete(typed, caret, fields);
    const wanted = found.suggestions.length > 0 && (asked || found.start < caret);
    // Enter takes the first suggestion only if it could not mean "done".
    const active = !asked && problemOf(typed, 'value', fields) ? 0 : -1;
    setList(wanted ? { ...found, active } : null);
  }

  function finish(typed: string | null): boolean {
    const fault = typed?.trim() ? problemOf(typed, kind, fields) : undefined;
    setList(null);
    setTried(fault !== undefined);
    if (fault) return false;
    // `onChange` may close a menu. That blurs the box at once, and must not give the value twice.
    if (finishing.current) return true;
    finishing.current = true;
    if (typed?.trim() === '') onClear?.();
    else if (typed !== null && typed !== value) onChange(typed);
    finishing.current = false;
    setDraft(null);
    return true;
  }

  function pick({ start, end }: Completion, suggestion: Suggestion, mayFinish: boolean): void {
    const head = text.slice(0, start) + suggestion.insert;
    const alone = head === suggestion.insert && end === text.length;
    if (mayFinish && alone && kind === 'value' && suggestion.kind === 'column')
      return void finish(head);
    flushSync(() => (setDraft(head + text.slice(end)), setList(null), setTried(false)));
    box.current?.setSelectionRange(head.length, head.length);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: element } = event;
    const chosen = list?.suggestions[list.active];
    if (event.nativeEvent.isComposing) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      const count = list?.suggestions.length ?? 0;
      if (!list) suggest(text, element.selectionStart ?? text.length, true);
      else if (key === 'ArrowDown') setList({ ...list, active: (list.active + 1) % count });
      else setList({ ...list, active: (list.active <= 0 ? count : list.active) - 1 });
    } else if (list && chosen && (key === 'Enter' || (key === 'Tab' && !event.shiftKey))) {
      pick(list, chosen, key === 'Enter');
    } else if (key === 'Escape' && list) setList(null);
    else if (key === 'Escape') return setDraft(null);
    else if (key === 'Enter' && !finish(draft))
      element.setSelectionRange(problem?.offset ?? 0, problem?.offset ?? 0);
    // Enter goes on to submit a form. Without one it would press whichever button has the focus by now.
    else if (key !== 'Enter' || element.form)
      return void (/^(Arrow|Home|End)/.test(key) && setList(null));
    event.preventDefault();
  }

  return (
    <Field label={label} bare={bare}>
      {(id) => (
        <>
          <input
            {...input}
            id={id}
            ref={box}
            type="text"
            role="combobox"
            className="expression"
            autoComplete="off"
            autoCapitalize="off"
            autoCorrect="off"
            spellCheck={false}
            aria-autocomplete="list"
            aria-expanded={list !== null}
            aria-controls={list ? listId : undefined}
            aria-activedescendant={
              list && list.active >= 0 ? `${listId}-${list.active}` : undefined
            }
            aria-invalid={faulty}
            aria-describedby={faulty ? faultId : undefined}
            value={text}
            onChange={({ target }) => {
              setDraft(target.value);
              suggest(target.value, target.selectionStart ?? 0, target.value === '');
            }}
            onClick={() => {
              const named = kind === 'value' && fields.some(({ name }) => name === text);
              if (!list && (text === '' || named)) suggest(text, 0, true);
              else setList(null);
            }}
            onKeyDown={onKeyDown}
            onBlur={() => finish(draft)}
            onInvalid={(event) => (event.preventDefault(), setTried(true))}
          />
          {list && (
            <Suggestions
              {...list}
              id={listId}
              anchor={box}
              onPick={(one) => pick(list, one, true)}
            />
          )}
          {writing && (
            <p className="hint">
              <code>{writing.signature}</code> {writing.summary}
            </p>
          )}
          {faulty && <Fault id={faultId} text={text} problem={problem} />}
        </>
      )}
    </Field>
  );
}

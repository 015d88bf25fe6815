import { Moon, Settings2, Sun } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Checkbox, Segmented } from '../../kit/inputs';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { type Language, LANGUAGES, useSettings } from '../state/settings';
import { shellMessages } from './messages';

export function SettingsMenu({ children }: { children?: ReactNode }): ReactElement {
  const words = useText(shellMessages);
  const settings = useSettings();
  const languages = Object.entries(LANGUAGES).map(([value, label]) => ({
    value: value as Language,
    label,
  }));
  const themes = [
    { value: 'light', label: words.light, icon: Sun },
    { value: 'dark', label: words.dark, icon: Moon },
  ] as const;
  return (
    <Popover button={{ icon: Settings2, label: words.settings, 'data-testid': 'settings' }}>
      {() => (
        <div className="stack">
          <div className="row">
            <Segmented
              label={words.language}
              value={settings.language}
              choices={languages}
              onChange={(language) => useSettings.setState({ language })}
            />
            <Segmented
              label={words.theme}
              value={settings.theme}
              choices={themes}
              onChange={(theme) => useSettings.setState({ theme })}
            />
          </div>
          <Checkbox
            label={words.presenting}
            value={settings.presenting}
            onChange={(presenting) => useSettings.setState({ presenting })}
          />
          {children}
        </div>
      )}
    </Popover>
  );
}

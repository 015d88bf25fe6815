import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export const LANGUAGES = { en: 'English', es: 'Español', fr: 'Français' } as const;
export type Language = keyof typeof LANGUAGES;

/** How this person likes the page. None of it is part of a recipe. */
export interface Settings {
  language: Language;
  theme: 'light' | 'dark';
  /** Large type, for a projector. */
  presenting: boolean;
}

function isLanguage(code: unknown): code is Language {
  return typeof code === 'string' && Object.hasOwn(LANGUAGES, code);
}

export const useSettings = create<Settings>()(
  persist(
    (): Settings => ({
      language: navigator.languages.map((tag) => tag.slice(0, 2)).find(isLanguage) ?? 'en',
      theme: matchMedia('(prefers-color-scheme: light)').matches ? 'light' : 'dark',
      presenting: false,
    }),
    {
      name: 'skysift-settings',
      merge(stored, usual) {
        const { language, theme, presenting } = (stored ?? {}) as Partial<Settings>;
        return {
          language: isLanguage(language) ? language : usual.language,
          theme: theme === 'light' || theme === 'dark' ? theme : usual.theme,
          presenting: presenting === true,
        };
      },
    },
  ),
);

function apply({ language, theme, presenting }: Settings): void {
  const root = document.documentElement;
  root.lang = language;
  root.dataset.theme = theme;
  root.toggleAttribute('data-presenting', presenting);
}

apply(useSettings.getState());
useSettings.subscribe(apply);

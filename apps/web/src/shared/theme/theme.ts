import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const fontFamily = "'Inter Variable', Vazirmatn, system-ui, sans-serif";

/** Water on sand: one deep turquoise over warm greys by day and blue-black by night. */
export const theme = createTheme({
  fontFamily,
  primaryColor: 'water',
  primaryShade: { light: 7, dark: 7 },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  black: '#17242b',
  radius: { sm: '0.25rem', md: '0.4375rem', lg: '0.75rem' },
  // prettier-ignore
  colors: {
    water: ['#eaf6f7', '#d5ecef', '#aedbe1', '#80c8d2', '#57b4c2', '#329cae', '#188295', '#0d6b7d', '#0b5767', '#0a4552'],
    gray: ['#f8f7f4', '#f1efea', '#e7e4dd', '#dcd9d1', '#c4c2ba', '#8b8e8c', '#5d666a', '#48535a', '#303c43', '#17242b'],
    dark: ['#e1e8ea', '#c0cbcf', '#9aa9af', '#84949b', '#2f3f47', '#25343c', '#1c2a31', '#152127', '#0f191e', '#0a1216'],
  },
  headings: {
    fontFamily,
    fontWeight: '620',
    sizes: {
      h1: { fontSize: '1.625rem', lineHeight: '1.25' },
      h2: { fontSize: '1.125rem', lineHeight: '1.35' },
      h3: { fontSize: '0.9375rem', lineHeight: '1.4' },
      h4: { fontSize: '0.875rem', lineHeight: '1.4' },
    },
  },
  components: {
    Paper: { defaultProps: { radius: 'lg' } },
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 560 } },
    Modal: { defaultProps: { centered: true, closeButtonProps: { 'aria-label': 'Close' } } },
    // As `header` elements, these would each be a second banner to a screen reader.
    ModalHeader: { defaultProps: { component: 'div' } },
    DrawerHeader: { defaultProps: { component: 'div' } },
    // Beside the arrow, the clear button would lie over a long value.
    Select: { defaultProps: { clearSectionMode: 'clear' } },
    Tooltip: { defaultProps: { multiline: true, maw: 320, withArrow: true } },
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] },
    },
  },
});

/** `--qanat-canvas` lies behind the cards, whose own colour is `--mantine-color-body`. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--qanat-canvas': '#f8f7f4',
    '--qanat-line': '#e4e1da',
    '--qanat-accent': '#a8480d',
    '--qanat-caution': '#fbf1dc',
    '--qanat-fault': '#fcebe8',
    '--qanat-chosen': '#eaf6f7',
    '--qanat-shade': 'rgb(23 36 43 / 28%)',
    '--mantine-color-error': '#b4231c',
    '--mantine-color-placeholder': '#6c7477',
  },
  dark: {
    '--qanat-canvas': '#0f191e',
    '--qanat-line': '#27363e',
    '--qanat-accent': '#f0a868',
    '--qanat-caution': '#2e281b',
    '--qanat-fault': '#35201f',
    '--qanat-chosen': '#1a323a',
    '--qanat-shade': 'rgb(128 200 210 / 35%)',
    '--mantine-color-error': '#ff9a91',
    '--mantine-color-water-light': '#143c47',
    '--mantine-color-water-light-hover': '#184854',
    '--mantine-color-water-light-color': '#aedbe1',
    '--mantine-color-anchor': '#80c8d2',
  },
});

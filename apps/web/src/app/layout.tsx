import '@fontsource-variable/inter/index.css';
import 'vazirmatn/Vazirmatn-Variable-font-face.css';
import '@mantine/core/styles.layer.css';
import '@mantine/dropzone/styles.layer.css';
import '@mantine/notifications/styles.layer.css';
import '@/shared/theme/global.css';

import { ColorSchemeScript, mantineHtmlProps } from '@mantine/core';
import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { Providers } from './providers';

export const metadata: Metadata = {
  description: 'How rare is this flood, drought or storm when its traits are taken together?',
};

export default async function RootLayout({ children }: { children: ReactNode }) {
  // Reading the request has each page rendered for it, which a nonce needs.
  const nonce = (await headers()).get('content-security-policy')?.match(/'nonce-(.+?)'/)?.[1];
  return (
    <html lang="en" {...mantineHtmlProps}>
      <head>
        <ColorSchemeScript defaultColorScheme="auto" nonce={nonce} suppressHydrationWarning />
      </head>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}

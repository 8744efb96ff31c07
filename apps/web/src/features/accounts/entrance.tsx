import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Logo } from '@/shared/layout/logo';
import classes from './entrance.module.css';
import { QanatSection } from './qanat-section';

/** The frame of the pages that one sees before signing in. */
export function Entrance({ children }: { children: ReactNode }) {
  return (
    <div className={classes.entrance}>
      <main className={classes.form}>
        <Stack gap="xl" w="100%" maw={360} mih={420}>
          <Logo />
          {children}
        </Stack>
      </main>
      <aside className={classes.picture}>
        <div className={classes.words}>
          <Text className={classes.question}>
            How rare is this flood, when its peak and volume are taken together?
          </Text>
          <Text mt="md" c="water.2" maw="44ch">
            Joint frequency analysis, from your own gauge records to a result that you can put in a
            report.
          </Text>
        </div>
        <QanatSection />
      </aside>
    </div>
  );
}

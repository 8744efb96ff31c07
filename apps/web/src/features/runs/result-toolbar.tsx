import { Button, Menu } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ChevronDown, Download, Save } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { PagePicker } from '@/shared/results/page-picker';
import { routes } from '@/shared/routes';
import { exportAddress, presentationQuery, type RunPath } from './api';
import { OfferDialog } from './offer-dialog';

/** What a result holds besides its main page: further pages, series to save and files. */
export function ResultToolbar({ path }: { path: RunPath }) {
  const { canEdit } = useProject();
  const router = useRouter();
  const result = useQuery(presentationQuery(path)).data;
  const [offer, setOffer] = useState<Schemas['SeriesOffer']>();
  if (!result) return null;
  const {
    exports,
    presentation: { pages },
  } = result;
  const offers = canEdit ? result.offers : [];
  const openPage = (id: string) => router.push(routes.runPage(path.projectId, path.runId, id));
  return (
    <>
      {exports.length > 0 && (
        <Menu position="bottom-start" shadow="md">
          <Menu.Target>
            <Button
              variant="default"
              leftSection={<Download size={16} />}
              rightSection={<ChevronDown size={14} />}
            >
              Export
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {exports.map(({ name, label }) => (
              <Menu.Item key={name} component="a" href={exportAddress(path, name)} download>
                {label}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
      {offers.map((each) => (
        <Button
          key={each.id}
          variant="default"
          leftSection={<Save size={16} />}
          onClick={() => setOffer(each)}
        >
          {each.label}
        </Button>
      ))}
      {pages && <PagePicker pages={pages} onOpen={openPage} />}
      {offer && <OfferDialog path={path} offer={offer} onClose={() => setOffer(undefined)} />}
    </>
  );
}

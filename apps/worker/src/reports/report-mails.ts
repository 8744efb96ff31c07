import type { NewMail, Row } from '@qanat/db';
import type { Calendar } from '@qanat/hydro';
import { listed } from '@qanat/studies';
import { asState, named, readableMonth, type Bulletin } from '@qanat/studies/bulletin';

export interface Mailing {
  report: Row.Report;
  schedule: Row.Schedule;
  /** Without it, mails hold no link. */
  publicUrl?: URL;
}

const paragraphs = (...parts: (string | undefined)[]) => `${parts.filter(Boolean).join('\n\n')}\n`;

const linkTo = ({ report, publicUrl }: Mailing) =>
  publicUrl &&
  `In the portal: ${publicUrl.origin}/projects/${report.projectId}/reports/${report.id}`;

const origin = ({ schedule }: Mailing) =>
  `Sent by Qanat for the schedule "${named(schedule.name)}". Any editor of its project can change the recipients.`;

export function bulletinMail(
  mailing: Mailing,
  bulletin: Bulletin,
  attachments: NewMail['attachments'],
): NewMail {
  const { report, schedule } = mailing;
  const { title, findings } = bulletin.presentation;
  const marks = [
    report.revision && `revision ${report.revision}`,
    bulletin.month < report.period && 'data out of date',
  ].filter(Boolean);
  return {
    to: schedule.recipients,
    reportId: report.id,
    subject: marks.length > 0 ? `${title} (${marks.join(', ')})` : title,
    text: paragraphs(
      ...bulletin.warnings.map(({ message }) => message),
      ...findings,
      'The whole bulletin is attached.',
      linkTo(mailing),
      origin(mailing),
    ),
    attachments,
  };
}

export function alertMail(mailing: Mailing, className: string, districts: string[]): NewMail {
  const { report, schedule } = mailing;
  const names = districts.map(named);
  const news = `${listed(names)} ${names.length === 1 ? 'is' : 'are'} now ${asState(className)}`;
  const month = readableMonth(report.period, report.calendar as Calendar);
  return {
    to: schedule.recipients,
    reportId: report.id,
    subject: `Drought alert: ${news}`,
    text: paragraphs(
      `In ${month}, at least half of each of these areas was ${asState(className)} or worse, which was not so the month before:`,
      names.map((name) => `- ${name}`).join('\n'),
      `The maps and numbers are in "${report.title}".`,
      linkTo(mailing),
      origin(mailing),
    ),
  };
}

export function failureMail(mailing: Mailing, to: string[], reason: string): NewMail {
  const { report, schedule } = mailing;
  return {
    to,
    reportId: report.id,
    subject: `Not issued: ${report.title}`,
    text: paragraphs(
      `The schedule "${named(schedule.name)}" could not make its bulletin, and its recipients have been sent nothing.`,
      reason,
      'Once that is mended, open the report in the portal and choose "Try again".',
      linkTo(mailing),
    ),
  };
}

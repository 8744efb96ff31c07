const project = (projectId: string) => `/projects/${projectId}`;

export interface NewRunPreset {
  /** The series or event set to start from. */
  input?: string;
  /** The run whose inputs and options fill the form. */
  from?: string;
}

/** Every page's address. */
export const routes = {
  projects: '/',
  signIn: (next?: string) => (next ? `/sign-in?${new URLSearchParams({ next })}` : '/sign-in'),
  project,
  records: (projectId: string) => `${project(projectId)}/records`,
  import: (projectId: string) => `${project(projectId)}/records/import`,
  series: (projectId: string, id: string) => `${project(projectId)}/records/${id}`,
  eventSets: (projectId: string) => `${project(projectId)}/events`,
  eventSet: (projectId: string, id: string) => `${project(projectId)}/events/${id}`,
  runs: (projectId: string) => `${project(projectId)}/studies`,
  newRun: (projectId: string, preset?: NewRunPreset) =>
    `${project(projectId)}/studies/new${preset ? `?${new URLSearchParams({ ...preset })}` : ''}`,
  run: (projectId: string, id: string) => `${project(projectId)}/studies/${id}`,
  runPage: (projectId: string, id: string, page: string) =>
    `${project(projectId)}/studies/${id}/pages/${encodeURIComponent(page)}`,
  reports: (projectId: string) => `${project(projectId)}/reports`,
  report: (projectId: string, id: string) => `${project(projectId)}/reports/${id}`,
  region: (projectId: string, id = 'new') => `${project(projectId)}/reports/regions/${id}`,
  schedule: (projectId: string, id = 'new') => `${project(projectId)}/reports/schedules/${id}`,
  account: '/account',
  administration: '/administration',
  resetPassword: '/reset-password',
  activity: (projectId: string) => `${project(projectId)}/activity`,
  compareRuns: (projectId: string, left: string, right?: string) =>
    `${project(projectId)}/studies/compare?${new URLSearchParams({ left, ...(right && { right }) })}`,
  settings: (projectId: string) => `${project(projectId)}/settings`,
};

import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { download } from '../../browser/download.ts';
import { browserUseOf } from '../../content/controls/browser-keys.ts';
import type { Device } from '../../input/device.ts';
import { deviceName, keyLabel } from '../../input/labels.ts';
import { isFightAction } from '../../input/setup/bindings.ts';
import { browserKeyNotices } from '../../input/setup/browser-bindings.ts';
import {
  exportProfile,
  importProfile,
  isSameProfile,
  LARGEST_PROFILE_FILE,
  LONGEST_NAME,
  type Profile,
  withFreeName,
  withoutBrowserKeys,
} from '../../input/setup/profiles.ts';
import { unboundNotices } from '../../input/setup/unbound.ts';
import { Screen } from '../../ui/navigation/screen.tsx';
import { useScreenContext } from '../../ui/screen-context.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';
import { refuse } from '../../util/result.ts';

interface ProfilesScreenProps {
  readonly device: Device;
  readonly profiles: readonly Profile[];
  readonly onChange: (change: (profiles: readonly Profile[]) => Profile[]) => void;
  readonly onBack: () => void;
}

function exportToFile(profile: Profile): void {
  const name = `${profile.name.replace(/[^\p{L}\p{N}]+/gu, '-')}.controls.json`;
  download(name, exportProfile(profile), 'application/json');
}

export function ProfilesScreen({ device, profiles, onChange, onBack }: ProfilesScreenProps): VNode {
  const { input } = useScreenContext();
  const kind = device.pad ? 'pad' : 'keyboard';
  const [typed, setTyped] = useState('');
  const [status, setStatus] = useState('');
  const [question, ask] = useState<{ verb: 'Replace' | 'Delete'; profile: Profile } | undefined>(undefined);
  const picker = useRef<HTMLInputElement>(null);
  // A pad cannot type, so there is always a name to save under.
  const offered = withFreeName({ name: deviceName(device), device: kind }, profiles).name;

  const saveOrDelete = (profile: Profile, keep: boolean): void => {
    onChange((all) => [...all.filter((other) => !isSameProfile(other, profile)), ...(keep ? [profile] : [])]);
    setStatus(`${keep ? 'Saved' : 'Deleted'} "${profile.name}".`);
    ask(undefined);
  };
  const save = (event: Event): void => {
    event.preventDefault();
    // Every binding is spelled out, so that the profile is the same on a device with other defaults.
    const actions = input.controls.actions.filter((action) => action.rebind && (device.pad || isFightAction(action)));
    const bindings = Object.fromEntries(actions.map(({ id }) => [id, [...device.boundTo(id)]]));
    const profile: Profile = { name: typed.trim() || offered, device: kind, ...device.setup, bindings };
    if (profiles.some((other) => isSameProfile(other, profile))) ask({ verb: 'Replace', profile });
    else saveOrDelete(profile, true);
  };
  const load = ({ name, device: _kind, ...setup }: Profile): void => {
    input.configure(device, setup);
    const notices = [...browserKeyNotices(device, input.keyLayout), ...unboundNotices(device)];
    setStatus([`Loaded "${name}" onto ${deviceName(device)}.`, ...notices].join(' '));
  };
  const open = async (file: File): Promise<void> => {
    const result =
      file.size > LARGEST_PROFILE_FILE ? refuse('it is too large for a profile') : importProfile(await file.text());
    if (!result.ok) return setStatus(`Could not import ${file.name}: ${result.reason}.`);
    const { profile, refused } = withoutBrowserKeys(result.value);
    const { name } = withFreeName(profile, profiles);
    const reasons = refused.map((code) => `${keyLabel(code, input.keyLayout)} was left out: ${browserUseOf(code)}.`);
    onChange((all) => [...all, withFreeName(profile, all)]);
    setStatus([`Imported "${name}", for a ${profile.device}.`, ...reasons].join(' '));
  };

  return (
    <>
      <Screen name="profiles" label="Profiles" onBack={onBack} prompts={[CHOOSE]}>
        <header>
          <h1>Profiles</h1>
          <p>{deviceName(device)}</p>
        </header>
        <div class="body panel">
          <form class="buttons" onSubmit={save}>
            <input
              type="text"
              aria-label="Profile name"
              placeholder={offered}
              maxLength={LONGEST_NAME}
              value={typed}
              onInput={({ currentTarget }) => setTyped(currentTarget.value)}
            />
            <button type="submit" data-first>
              Save current
            </button>
            <button type="button" onClick={() => picker.current?.click()}>
              Import
            </button>
          </form>
          <input
            ref={picker}
            type="file"
            accept=".json,application/json"
            hidden
            onChange={({ currentTarget }) => {
              const file = currentTarget.files?.[0];
              if (file) void open(file);
              currentTarget.value = '';
            }}
          />
          <p class="remark" role="status">
            {status || (profiles.length === 0 && 'No profiles yet. Save these controls to use them on any device.')}
          </p>
          <ul>
            {profiles.map((profile) => (
              <li key={`${profile.device} ${profile.name}`} class="buttons">
                <span class="name">
                  {profile.name} <small>{profile.device}</small>
                </span>
                {Object.entries({
                  ...(profile.device === kind && { Load: load }),
                  Export: exportToFile,
                  Delete: () => ask({ verb: 'Delete', profile }),
                }).map(([verb, run]) => (
                  <button key={verb} type="button" aria-label={`${verb} ${profile.name}`} onClick={() => run(profile)}>
                    {verb}
                  </button>
                ))}
              </li>
            ))}
          </ul>
        </div>
      </Screen>
      {question && (
        <Dialog
          name="question"
          heading={`${question.verb} "${question.profile.name}"?`}
          answers={[{ label: question.verb, run: () => saveOrDelete(question.profile, question.verb === 'Replace') }]}
          onCancel={() => ask(undefined)}
        />
      )}
    </>
  );
}

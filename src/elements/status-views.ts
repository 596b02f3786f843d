import { nothing, type TemplateResult } from 'lit';
import { explain } from '../data/explain.js';
import { listText } from '../i18n/list-messages.js';
import type { Wording } from '../i18n/wording.js';
import { statusOf } from '../model/errors.js';
import { lockIcon } from '../ui/icons.js';
import { buttonView, noticeView, stateView } from '../ui/states.js';

export const forbiddenView = (wording: Wording, whole?: boolean): TemplateResult =>
  stateView({
    icon: lockIcon,
    title: wording.say(listText.forbidden),
    lines: [wording.say(listText.forbiddenHint)],
    whole,
  });

export const problemsView = (wording: Wording, lines: readonly string[], whole?: boolean): TemplateResult =>
  stateView({ title: wording.say(listText.misconfigured), lines, failed: true, whole });

export function failureView(
  wording: Wording,
  error: unknown,
  retry: () => void,
  whole?: boolean,
): TemplateResult {
  const forbidden = statusOf(error) === 403;
  return stateView({
    icon: forbidden ? lockIcon : undefined,
    title: wording.say(forbidden ? listText.forbidden : listText.loadFailed),
    lines: [explain(error, wording)],
    action: buttonView(wording.say(listText.retry), retry),
    failed: true,
    whole,
  });
}

export const slowView = (wording: Wording, slow: boolean, retry: () => void): unknown =>
  slow ? noticeView(wording.say(listText.slow), buttonView(wording.say(listText.retry), retry)) : nothing;

import { isObject } from '../plain.js';
import { anything, mustBe, shape, type Check } from './rules.js';

const COMMON = 'localeMatcher numberingSystem';
const NUMBER = `${COMMON} style currency currencyDisplay currencySign unit unitDisplay notation compactDisplay
  signDisplay useGrouping minimumIntegerDigits minimumFractionDigits maximumFractionDigits minimumSignificantDigits
  maximumSignificantDigits roundingPriority roundingIncrement roundingMode trailingZeroDisplay`;
const DATE = `${COMMON} dateStyle timeStyle calendar timeZone timeZoneName hour12 hourCycle formatMatcher weekday era
  year month day dayPeriod hour minute second fractionalSecondDigits`;

// Intl passes over options that it does not know, and throws for the rest only when a value is shown.
function intlCheck(names: string, Format: new (locale: string, options: object) => object): Check {
  const known = shape(Object.fromEntries(names.split(/\s+/).map((name) => [name, anything])));
  return (value, path) => {
    if (typeof value === 'function') return [];
    if (!isObject(value)) return mustBe('Intl options or a function', value, path);
    const faults = known(value, path);
    try {
      if (!faults.length) new Format('en', value);
      return faults;
    } catch (error) {
      return [`\`${path}\` is refused by Intl: ${(error as Error).message.replace(/\.?$/, '.')}`];
    }
  };
}

export const numberFormat = intlCheck(NUMBER, Intl.NumberFormat);
export const dateFormat = intlCheck(DATE, Intl.DateTimeFormat);

import {isoDate} from '../../language/date-format.js'
import {mostDecimals, significantDigits} from '../../language/decimal.js'
import {quote} from './escape.js'

export type MacroName = keyof typeof macros

const matches = (pattern: string): string => `_text|regex_replace(${quote(`^[+-]?${pattern}$`)}, "") == ""`
const withoutIdleSigns = `|regex_replace(${quote('\\.?0+$')}, "")|regex_replace("^-0$", "0")`

/**
 * What HubL has no filter for. Each is defined once, before its first use. Their parameters start with `_`, since a null
 * one would be looked up in the data. `print` is how a value from the data is printed.
 */
export const macros = {
  // The value with a decimal point, or nothing where it is no number. `|float` would keep only seven digits.
  as_number: () =>
    '{% macro as_number(_value) %}{% set _text = (_value ~ "")|trim %}' +
    `{{ (_text|replace(",", "") if ${matches('\\d{1,3}(,\\d{3})+\\.\\d+')} else ` +
    `(_text|replace(".", "") if ${matches('\\d{1,3}(\\.\\d{3})+,\\d+')} else _text))|replace(",", ".")` +
    `|regex_replace(${quote('^-([0.]+)$')}, "$1")|regex_replace(${quote('^([+-]?\\d+(\\.\\d+)?(E-?\\d+)?)$|(?s).+')}, "$1") }}` +
    '{% endmacro %}',

  // As `roundComputed`. A `_size` of 0 stands for that of the result.
  rounded: () =>
    '{% macro rounded(_result, _size) %}' +
    `{% set _decimals = ${significantDigits} - (_size if _size > 0 else _result|abs)|round(0, "floor")|string|length %}` +
    `{{ "%.${mostDecimals}f"|format(_result|round(_decimals if _decimals > 0 else 0))${withoutIdleSigns} }}{% endmacro %}`,

  sum_of: () => '{% macro sum_of(_left, _right) %}{{ rounded(_left + _right, _left|abs + _right|abs) }}{% endmacro %}',

  // Java pads a float's shortest digits with zeros.
  digits_of: () =>
    `{% macro digits_of(_value) %}{% if _value is float %}{{ "%.40f"|format(_value)${withoutIdleSigns} }}{% endif %}{% endmacro %}`,

  // The layouts for a positive and a negative amount hold `#` for the digits.
  show_number: (print: (source: string) => string) =>
    '{% macro show_number(_shown, _pattern, _point, _thousands, _positive, _negative, _width) %}' +
    `{% set _number = as_number(_shown) %}{% if _number == "" %}${print('_shown')}{% else %}` +
    '{% set _digits = _pattern|format((_number * 1.0)|abs) %}' +
    '{% set _layout = _negative if _number * 1 < 0 and _digits|regex_replace("[0.,]", "") != "" else _positive %}' +
    '{% set _digits = _digits|replace(",", "_")|replace(".", _point)|replace("_", _thousands) %}' +
    '{% set _zeros = _width - _digits|length - _layout|length + 1 %}' +
    '{% if _zeros > 0 %}{% set _digits = ("%0" ~ _zeros ~ "d")|format(0) ~ _digits %}{% endif %}' +
    '{{ _layout|replace("#", _digits) }}{% endif %}{% endmacro %}',

  // Any other value is passed on as it is.
  epoch_as_iso: (print: (source: string) => string) =>
    '{% macro epoch_as_iso(_shown, _digits, _unit) %}{% set _text = (_shown ~ "")|trim %}' +
    `{% if _text == "" or _text|regex_replace(_digits, "") != "" %}${print('_shown')}{% else %}` +
    `{{ (_text * _unit)|format_datetime("yyyy-MM-dd'T'HH:mm:ss.SSSX", "UTC", "en-US") }}{% endif %}{% endmacro %}`,

  // A time without an offset is UTC, and a date alone is that day in any zone. HubSpot would print a day for null.
  show_date: (print: (source: string) => string) =>
    '{% macro show_date(_shown, _pattern, _zone) %}{% set _date = (_shown ~ "")|trim|replace(" ", "T") %}' +
    `{% if _date == "" or _date|regex_replace(${quote(isoDate.source)}, "") != "" %}${print('_shown')}` +
    '{% elif _date|length == 10 %}' +
    `{{ (_date ~ "T00:00Z")|strtotime("yyyy-MM-dd'T'HH:mmX")|format_datetime(_pattern, "UTC", "en-US") }}{% else %}` +
    `{% set _date = _date|regex_replace(${quote('(T[\\d:.]+)$')}, "$1Z")|regex_replace(${quote('(\\.\\d+)')}, "$1#00")` +
    `|replace("#", "")|regex_replace(${quote('(\\.\\d{3})\\d*')}, "$1") %}` +
    `{{ _date|strtotime("yyyy-MM-dd'T'HH:mm[:ss][.SSS][XXX][X]")|format_datetime(_pattern, _zone, "en-US") }}` +
    '{% endif %}{% endmacro %}'
}

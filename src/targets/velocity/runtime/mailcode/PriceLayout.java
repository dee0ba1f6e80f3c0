package mailcode;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a locale writes an amount of one currency, from the JDK's locale data. */
final class PriceLayout {
  private static final String SYMBOL = "\u00A4";
  private static final String NBSP = "\u00A0";
  private static final Pattern ISO_CODE = Pattern.compile("[A-Za-z]{3}");
  private static final Pattern SAMPLE = Pattern.compile("(\\D*)1(\\D*)234(\\D+)56(\\D*)");
  private static final Pattern ENDS_WITH_WORD = Pattern.compile(".*[^\\p{S}\\p{Z}]");
  private static final Pattern STARTS_WITH_WORD = Pattern.compile("[^\\p{S}\\p{Z}].*");

  // ISO 4217, which Java follows, gives these currencies a minor unit. Nobody uses it, and CLDR 48 leaves it out.
  private static final Set<String> NO_DECIMALS = Set.of(
      "AFN", "ALL", "COP", "HUF", "IDR", "IQD", "IRR", "KPW", "LAK", "LBP", "MGA",
      "MMK", "PKR", "SLL", "SOS", "SYP", "YER");

  final int decimals;
  final String decimalSeparator;
  final String groupSeparator;
  private final DecimalFormat format;
  private final String symbol;
  private final boolean isCode;

  PriceLayout(Locale locale, String unit) {
    isCode = ISO_CODE.matcher(unit).matches();
    String code = unit.toUpperCase(Locale.ROOT);
    Currency currency = isCode ? currency(code) : null;
    symbol = currency != null ? currency.getSymbol(locale) : isCode ? code : unit;
    decimals = decimals(currency);

    format = sampleFormat(locale);
    Matcher sample = sample(false);
    groupSeparator = sample.group(2);
    decimalSeparator = sample.group(3);
  }

  /** Puts the sign and the symbol around the digits. */
  String surround(String digits, boolean negative) {
    Matcher sample = sample(negative);
    String before = sample.group(1);
    String after = sample.group(4);
    // CLDR keeps letters apart from digits, as in "CHF 5.00". The JDK does not apply that rule.
    if (isCode && before.endsWith(SYMBOL) && ENDS_WITH_WORD.matcher(symbol).matches()) before += NBSP;
    if (isCode && after.startsWith(SYMBOL) && STARTS_WITH_WORD.matcher(symbol).matches()) after = NBSP + after;
    return before.replace(SYMBOL, symbol) + digits + after.replace(SYMBOL, symbol);
  }

  // Java 11 has no getter for the separators of amounts, so they are read from a formatted one.
  private Matcher sample(boolean negative) {
    String text = format.format(negative ? -1234.56 : 1234.56);
    Matcher sample = SAMPLE.matcher(text);
    if (!sample.matches()) throw new IllegalStateException("Cannot read this JDK's currency format: " + text);
    return sample;
  }

  private static DecimalFormat sampleFormat(Locale locale) {
    Locale latin = new Locale.Builder().setLocale(locale).setUnicodeLocaleKeyword("nu", "latn").build();
    DecimalFormat format = (DecimalFormat) NumberFormat.getCurrencyInstance(latin);
    DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
    symbols.setCurrencySymbol(SYMBOL);
    symbols.setZeroDigit('0');
    format.setDecimalFormatSymbols(symbols);
    format.setGroupingUsed(true);
    format.setGroupingSize(3);
    format.setMaximumFractionDigits(2);
    format.setMinimumFractionDigits(2);
    return format;
  }

  private static Currency currency(String code) {
    try {
      return Currency.getInstance(code);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static int decimals(Currency currency) {
    if (currency == null || currency.getDefaultFractionDigits() < 0) return 2;
    return NO_DECIMALS.contains(currency.getCurrencyCode()) ? 0 : currency.getDefaultFractionDigits();
  }
}

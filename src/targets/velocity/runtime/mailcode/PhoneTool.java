package mailcode;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;
import java.util.Locale;
import java.util.regex.Pattern;

/** $phone */
public final class PhoneTool {
  // libphonenumber would also find a number in a sentence, and turn letters into digits.
  private static final Pattern ONLY_A_NUMBER = Pattern.compile("[+\\d().\\-/" + Values.SPACE + "]+");

  PhoneTool() {}

  public String e164(Object value, Object country) {
    String text = Values.printed(value);
    if (!ONLY_A_NUMBER.matcher(text).matches()) return text;
    PhoneNumberUtil phones = PhoneNumberUtil.getInstance();
    try {
      PhoneNumber number = phones.parse(text, Values.printed(country).toUpperCase(Locale.ROOT));
      boolean possible = phones.isPossibleNumberWithReason(number) == PhoneNumberUtil.ValidationResult.IS_POSSIBLE;
      return possible ? phones.format(number, PhoneNumberUtil.PhoneNumberFormat.E164) : text;
    } catch (NumberParseException noNumber) {
      return text;
    }
  }
}

package dev.racelint.workspace.locate;

import dev.racelint.api.Rule;
import java.util.List;
import java.util.stream.Stream;

/** The SpotBugs patterns that describe the same defects as racelint's rules. */
final class SpotBugsPatterns {
  /** A user who accepted unguarded use of a field accepted it whatever we call the race. */
  private static final List<String> UNGUARDED =
      List.of(
          "MT_CORRECTNESS",
          "IS2_INCONSISTENT_SYNC",
          "IS_INCONSISTENT_SYNC",
          "IS_FIELD_NOT_GUARDED",
          "UG_SYNC_SET_UNSYNC_GET",
          "MSF_MUTABLE_SERVLET_FIELD");

  private SpotBugsPatterns() {}

  /**
   * Whether a value of {@code SuppressFBWarnings} covers a rule. As in SpotBugs, it is a prefix.
   */
  static boolean covers(String value, Rule rule) {
    return Stream.concat(UNGUARDED.stream(), patternsOf(rule).stream())
        .anyMatch(pattern -> pattern.startsWith(value.strip()));
  }

  private static List<String> patternsOf(Rule rule) {
    return switch (rule) {
      case DATA_RACE ->
          List.of(
              "AT_STALE_THREAD_WRITE_OF_PRIMITIVE",
              "AT_NONATOMIC_64BIT_PRIMITIVE",
              "AT_NONATOMIC_OPERATIONS_ON_SHARED_VARIABLE",
              "SSD_DO_NOT_USE_INSTANCE_LOCK_ON_SHARED_STATIC_DATA",
              "ST_WRITE_TO_STATIC_FROM_INSTANCE_METHOD",
              "ML_SYNC_ON_FIELD_TO_GUARD_CHANGING_THAT_FIELD",
              "ML_SYNC_ON_UPDATED_FIELD",
              "VO_VOLATILE_REFERENCE_TO_ARRAY");
      case DOUBLE_CHECKED_LOCKING -> List.of("DC_DOUBLECHECK", "DC_PARTIALLY_CONSTRUCTED");
      case BUSY_WAIT -> List.of("SP_SPIN_ON_FIELD", "AT_STALE_THREAD_WRITE_OF_PRIMITIVE");
      case UNSAFE_PUBLICATION ->
          List.of(
              "LI_LAZY_INIT_STATIC",
              "LI_LAZY_INIT_UPDATE_STATIC",
              "SC_START_IN_CTOR",
              "SING_SINGLETON_GETTER_NOT_SYNCHRONIZED",
              "ST_WRITE_TO_STATIC_FROM_INSTANCE_METHOD");
      case UNSAFE_SHARED_OBJECT ->
          List.of(
              "STCAL_INVOKE_ON_STATIC_CALENDAR_INSTANCE",
              "STCAL_INVOKE_ON_STATIC_DATE_FORMAT_INSTANCE",
              "STCAL_STATIC_CALENDAR_INSTANCE",
              "STCAL_STATIC_SIMPLE_DATE_FORMAT_INSTANCE");
      case NON_ATOMIC_UPDATE ->
          List.of(
              "VO_VOLATILE_INCREMENT",
              "AT_OPERATION_SEQUENCE_ON_CONCURRENT_ABSTRACTION",
              "AT_NONATOMIC_OPERATIONS_ON_SHARED_VARIABLE",
              "AT_UNSAFE_RESOURCE_ACCESS_IN_THREAD");
      case GUARDED_BY -> List.of();
    };
  }
}

package org.sinkd.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdsTest {
    @ParameterizedTest
    @CsvSource({
        "c0:ff:ee:00:00:07, C0FFEE000007",
        "C0-FF-EE-00-00-07, C0FFEE000007",
        "c0ff.ee00.0007, C0FFEE000007",
        "0xc0ffee000007, C0FFEE000007",
        "0X00a1, 00A1",
        "00:a1, 00A1",
        "00:13:a2:00:40:0a:01:27, 0013A200400A0127"
    })
    void anAddressIsTheSameHoweverItIsTyped(String typed, String canonical) {
        assertEquals(canonical, Ids.canonical(typed));
        assertEquals(Ids.stableHash(canonical), Ids.stableHash(typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "7", "0007", "a1", "Cart", "12-34", "10.25", "0x7", "c0:ff:ee:00:00", "beefy"})
    void anyOtherIdIsExactText(String id) {
        assertEquals(id, Ids.canonical(id));
    }

    @Test
    void aPrefixOfAnAddressMayBeTypedLikeOne() {
        assertTrue(Ids.startsWith("C0FFEE000007", "c0:ff:"));
        assertFalse(Ids.startsWith("C0FFEE000007", "c0:fe"));
        assertFalse(Ids.startsWith("CART-1", "ca"));
    }

    @Test
    void theHashIsFnv1a() {
        assertEquals(0x85944171f73967e8L, Ids.stableHash("foobar"));
    }
}

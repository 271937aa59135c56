/** Prices a shopping basket. Start at {@link com.example.Pricing}, which is written in Scheme. */
package com.example;

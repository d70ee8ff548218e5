// needs: newest legacy
import "@angular/compiler";
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { Component, computed, Input, signal } from "@angular/core";
import { TestBed } from "@angular/core/testing";
import { BrowserTestingModule, platformBrowserTesting } from "@angular/platform-browser/testing";
import { Range } from "range-weaver";

const { window } = new (createRequire(import.meta.url)("jsdom").JSDOM)();
Object.assign(globalThis, { window, document: window.document, Node: window.Node });
TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());

@Component({ selector: "x-dial", template: "{{ level }} {{ turns }}" })
class Dial {
  @Input() @Range(0, 10) level = 5;

  private readonly stored = signal(5);
  @Input() @Range(0, 10) get turns() {
    return this.stored();
  }
  set turns(value: number) {
    this.stored.set(value);
  }
}

@Component({ imports: [Dial], template: '<x-dial [level]="99" [turns]="-1" />' })
class Panel {}

test("inputs are guarded, from a template and from setInput", () => {
  const panel = TestBed.createComponent(Panel);
  panel.detectChanges();
  const dial = TestBed.createComponent(Dial);
  dial.componentRef.setInput("level", -1);
  dial.componentRef.setInput("turns", 99);
  dial.detectChanges();
  assert.deepEqual([panel.nativeElement.textContent, dial.nativeElement.textContent], ["10 0", "0 10"]);
});

test("a setter in front of a signal is guarded, and tracked", () => {
  const dial = new Dial();
  const doubled = computed(() => dial.turns * 2);
  assert.equal(doubled(), 10);
  dial.turns = 99;
  assert.equal(doubled(), 20);
});

test("a signal is not the value that it holds", () => {
  class Wrong {
    // @ts-expect-error The types refuse it too, but a bundler checks none.
    @Range(0, 10) level = signal(5); // warning TS77125
  }
  assert.throws(() => new Wrong(), /must be a number/);
});

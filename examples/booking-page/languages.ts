// Every word of the page, in English and German. The page and the server share it.
import type { Messages } from "range-weaver/forms";
import type { Guest, Stay } from "./stay.js";

export interface Language {
  tag: string;
  /** In the language itself, for the link that leads to it. */
  name: string;
  title: string;
  lead: string;
  labels: Record<keyof Stay | keyof Guest, string>;
  hints: { time: (zone: string) => string; euros: string; kilograms: string };
  addGuest: string;
  removeGuest: string;
  submit: string;
  booked: (guests: number, days: string) => string;
  again: string;
  messages: Messages;
}

const ENGLISH: Language = {
  tag: "en",
  name: "English",
  title: "Book the mountain hut",
  lead: "One class holds the rules for this page and for its server.",
  labels: {
    checkIn: "Check-in",
    checkOut: "Check-out",
    arrival: "Arrival",
    guests: "Guests",
    budget: "Budget",
    luggage: "Luggage",
    guestList: "Guest list",
    name: "Name",
    age: "Age",
  },
  hints: { time: (zone) => `optional, ${zone} time`, euros: "optional, euros", kilograms: "optional, kg" },
  addGuest: "Add a guest",
  removeGuest: "Remove",
  submit: "Book this stay",
  booked: (guests, days) => `Booked for ${guests}: ${days}.`,
  again: "Book another stay",
  // What has no sentence here gets the default message.
  messages({ member, reason }, _range, { max }) {
    if (reason === "type") return undefined;
    return {
      checkIn: "Choose a day from tomorrow on",
      checkOut: "Choose a day 1 to 14 nights after check-in",
      arrival: "Reception is open from 14:00 to 22:00 on your check-in day",
      luggage: `The cable car takes up to ${max} kg. You can still book`,
      guestList: `The list has more guests than the ${max} that you are booking for`,
    }[member];
  },
};

const GERMAN: Language = {
  tag: "de",
  name: "Deutsch",
  title: "Die Berghütte buchen",
  lead: "Eine einzige Klasse enthält die Regeln für diese Seite und für ihren Server.",
  labels: {
    checkIn: "Anreise",
    checkOut: "Abreise",
    arrival: "Ankunftszeit",
    guests: "Gäste",
    budget: "Budget",
    luggage: "Gepäck",
    guestList: "Gästeliste",
    name: "Name",
    age: "Alter",
  },
  hints: { time: (zone) => `optional, Zeitzone ${zone}`, euros: "optional, Euro", kilograms: "optional, kg" },
  addGuest: "Gast hinzufügen",
  removeGuest: "Entfernen",
  submit: "Aufenthalt buchen",
  booked: (guests, days) => `Gebucht für ${guests}: ${days}.`,
  again: "Weiteren Aufenthalt buchen",
  messages({ member, reason }, { kind, integer }, { min, max }) {
    if (reason === "type") return `Bitte ${kind === "Date" ? "ein gültiges Datum" : "eine gültige Zahl"} eingeben`;
    const special = {
      checkIn: "Bitte einen Tag ab morgen wählen",
      checkOut: "Bitte einen Tag 1 bis 14 Nächte nach der Anreise wählen",
      arrival: "Die Rezeption ist am Anreisetag von 14 bis 22 Uhr besetzt",
      luggage: `Die Seilbahn nimmt bis zu ${max} kg mit. Sie können trotzdem buchen`,
      guestList: `Die Liste hat mehr Gäste als die ${max}, für die Sie buchen`,
      name: `Bitte einen Namen mit ${min} bis ${max} Zeichen eingeben`,
    }[member];
    return special ?? `Bitte eine ${integer ? "ganze " : ""}Zahl von ${min} bis ${max} eingeben`;
  },
};

export const LANGUAGES = [ENGLISH, GERMAN];

/** English for a locale that the page does not speak. Numbers are still read as that locale writes them. */
export function languageOf(locale: string | undefined): Language {
  return LANGUAGES.find(({ tag }) => tag === locale?.split("-")[0]) ?? ENGLISH;
}

/** @module \@gp/migrate */
export {};

export default function Layout({ children }) {
  return (
    <>
      <script
        src="/unobtrusive/auto.js"
        data-scope="main"
        data-use="sort tooltips links search"
        data-min-rows="2"
        defer
      />
      {children}
    </>
  );
}

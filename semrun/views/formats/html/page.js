/* Generated from semrun/web/src/standalone by `npm run standalone`. Do not edit. */
"use strict";(()=>{function a(r,e="",...n){let t=document.createElement(r);return e&&(t.className=e),t.append(...n),t}function g(r,e,n=""){
let t=a("button",n,r);return t.type="button",t.addEventListener("click",e),t}function m(r,e){return e.setAttribute("aria\
-label",r),e instanceof HTMLButtonElement&&(e.title=r),e}function b(r,e){let n=document.createElementNS("http://www.w3.o\
rg/2000/svg","path");return n.setAttribute("class",r),n.setAttribute("d",e),n}function T(r){let e=document.createElementNS(
"http://www.w3.org/2000/svg","svg");return e.setAttribute("class",r),e.setAttribute("aria-hidden","true"),e}function p(r,e,n){
let t=T("icon");t.setAttribute("viewBox","0 0 16 16"),t.append(b("",e));let s=m(r,g("",n,"square"));return s.append(t),s}function k(r,e){let n=matchMedia("(prefers-color-scheme: dark)"),t=()=>r.classList.toggle("dark",e==="auto"?n.matches:e===
"dark");return n.addEventListener("change",t),t(),s=>{e=s,t()}}var $=15;function F(r){let[,e=0,n=0]=/<svg width="([\d.]+)pt" height="([\d.]+)pt"/.exec(r)??[];return{width:Number(e),height:Number(
n)}}function B(r,e){let n=a("img","figure");return n.alt=e,n.draggable=!1,L(n,r),n}function L(r,e){let{width:n,height:t}=F(
e);r.style.width=`${n/$}em`,r.style.height=`${t/$}em`,e&&(r.src=`data:image/svg+xml,${encodeURIComponent(e)}`)}var y=class{edges=T("edges");element=a("div","tree",this.edges);nodes;current;constructor(e){this.nodes=e.map(n=>this.draw(
n));for(let{data:n,children:t}of this.nodes)t.append(...this.at(n.children).map(({subtree:s})=>s));this.nodes[0]&&this.element.
append(this.nodes[0].subtree),new ResizeObserver(()=>this.drawEdges()).observe(this.element)}show(e,n,t){this.nodes.forEach(
({data:s,subtree:i,node:o},l)=>{i.classList.toggle("future",l>=e),o.classList.toggle("current",l===n),o.classList.toggle(
"settled",!t.has(l)||s.mark==="success")}),this.current=this.nodes[n]?.node,this.drawEdges()}at(e){return e.flatMap(n=>this.
nodes[n]??[])}draw(e){let n=a("div","label",a("div","rule",e.rule),a("div","",e.unifier)),t=()=>{e.children.length!==0&&
(s.setAttribute("aria-expanded",String(!o.classList.toggle("folded"))),this.drawEdges())},s=g(e.goals,t,`node ${e.kind}`);
s.append(...[e.mark,e.answer,e.reason].map(l=>a("div","mark",l))),e.children.length>0?Object.assign(s,{ariaExpanded:"tru\
e",title:"Click to fold"}):s.tabIndex=-1;let i=a("div","children"),o=a("div",e.boxed?"subtree boxed":"subtree",n,s,i);return{
data:e,subtree:o,node:s,children:i}}drawEdges(){let e=({subtree:s})=>!s.classList.contains("future"),n=s=>e(s)&&s.subtree.
offsetParent!==null,t=[];for(let{data:s,node:i}of this.nodes.filter(n)){let o=this.at(s.children);for(let h of o.filter(
n))t.push(b(h.data.kind,W(i,h.subtree)));let l=this.nodes[s.origin??-1];l&&o.some(e)&&t.push(...j(i,l.node))}this.edges.
replaceChildren(...t)}};function W(r,e){let[n,t]=[r.offsetLeft+r.offsetWidth/2,r.offsetTop+r.offsetHeight],[s,i]=[e.offsetLeft+
e.offsetWidth/2,e.offsetTop],o=(t+i)/2;return`M${n},${t} C${n},${o} ${s},${o} ${s},${i}`}function j(r,e){let[n,t]=[r.offsetTop+
r.offsetHeight/2,e.offsetTop+e.offsetHeight/2],s=Math.min(r.offsetLeft,e.offsetLeft)-50;return[b("cut",`M${r.offsetLeft}\
,${n} C${s},${n} ${s},${t} ${e.offsetLeft-8},${t}`),b("head",`M${e.offsetLeft},${t} l-9,-4 v8 z`)]}var V=.02,Y=6,G=1.2,C=.6,w=1.25,u=class{constructor(e,n,t){this.landmark=t;this.sheet.append(n),this.room.append(this.sheet),
m(e,this.frame).append(this.room),this.frame.tabIndex=0,this.frame.setAttribute("role","group");let s=a("div","zoom",p("\
Zoom out (\u2212)","M3 8h10",()=>this.zoom(1/w)),p("Zoom in (+)","M3 8h10M8 3v10",()=>this.zoom(w)),p("Fit (0)","M2 6V3h\
3M11 3h3v3M14 10v3h-3M5 13H2v-3",()=>this.fit()));this.element=a("div","viewport",this.frame,s),this.listenToMouse(),this.
listenToFingers(),this.frame.addEventListener("keydown",o=>this.press(o));let i=new ResizeObserver(()=>this.adjust());i.
observe(this.element),i.observe(this.sheet)}landmark;element;frame=a("div","frame");room=a("div","room");sheet=a("div","\
sheet");scale=1;fitting="legibly";reveal(e){E(this.frame,e)}fit(){this.fitting="wholly",this.adjust()}adjust(){let e=(this.
element.clientWidth-2)/this.sheet.offsetWidth,n=(this.element.clientHeight-2)/this.sheet.offsetHeight;if(!(e>0&&n>0))return;
let t=Math.min(e,n,G),s=Math.max(this.landmark?C:0,Math.min(e*.97,.8)),i=t>=C?t:Math.max(t,s);this.setScale({legibly:i,wholly:t,
not:this.scale}[this.fitting]);let o=this.landmark?.();o&&this.fitting==="legibly"&&this.reveal(o)}setScale(e){this.scale=
e,this.sheet.style.transform=`scale(${e})`,this.room.style.width=`${this.sheet.offsetWidth*e}px`,this.room.style.height=
`${this.sheet.offsetHeight*e}px`}zoom(e,n){let t=this.frame.getBoundingClientRect(),{x:s,y:i}=n??{x:t.x+t.width/2,y:t.y+
t.height/2},o=this.room.getBoundingClientRect(),l=this.scale;this.fitting="not",this.setScale(Math.min(Y,Math.max(Math.min(
V,l),l*e)));let h=this.room.getBoundingClientRect(),d=this.scale/l;this.frame.scrollBy(h.x+(s-o.x)*d-s,h.y+(i-o.y)*d-i)}press(e){
if(!(e.altKey||e.ctrlKey||e.metaKey)){if(e.key==="+"||e.key==="=")this.zoom(w);else if(e.key==="-")this.zoom(1/w);else if(e.
key==="0")this.fit();else if(e.shiftKey&&e.key==="ArrowLeft")this.frame.scrollBy(-60,0);else if(e.shiftKey&&e.key==="Arr\
owRight")this.frame.scrollBy(60,0);else return;e.preventDefault()}}listenToMouse(){let{frame:e}=this;e.addEventListener(
"wheel",t=>{!t.ctrlKey&&!t.metaKey||(t.preventDefault(),this.zoom(Math.exp(-Math.max(-25,Math.min(25,t.deltaY))/100),t))},
{passive:!1});let n;e.addEventListener("pointerdown",t=>{let s=t.target===e&&(t.offsetX>=e.clientWidth||t.offsetY>=e.clientHeight);
n=t.pointerType==="mouse"&&t.button===0&&!s?{x:t.x+e.scrollLeft,y:t.y+e.scrollTop}:void 0}),e.addEventListener("pointerm\
ove",t=>{if(t.buttons!==1&&(n=void 0),!n)return;let[s,i]=[n.x-t.x,n.y-t.y];Math.hypot(s-e.scrollLeft,i-e.scrollTop)>4&&e.
setPointerCapture(t.pointerId),e.hasPointerCapture(t.pointerId)&&e.scrollTo(s,i)})}listenToFingers(){let e=0,n=t=>{let[s,
i]=[t.touches[0],t.touches[1]];if(!s||!i)return;t.cancelable&&t.preventDefault();let o=Math.hypot(s.clientX-i.clientX,s.
clientY-i.clientY),l={x:(s.clientX+i.clientX)/2,y:(s.clientY+i.clientY)/2};t.type==="touchmove"&&e>0&&this.zoom(o/e,l),e=
o};this.frame.addEventListener("touchstart",n,{passive:!1}),this.frame.addEventListener("touchmove",n,{passive:!1})}};function E(r,e){
let n=r.getBoundingClientRect(),t=e.getBoundingClientRect(),s=(i,o,l)=>{let h=Math.max(0,Math.min(l/4,(l-o)/2));return i<
h||o>l?i-h:Math.max(0,i+o+h-l)};r.scrollBy(s(t.x-n.x,t.width,r.clientWidth),s(t.y-n.y,t.height,r.clientHeight))}function v(r,e,n){let t=g(e,()=>{n.hidden=s.classList.toggle("shut"),t.setAttribute("aria-expanded",String(!n.hidden))});
t.setAttribute("aria-expanded","true");let s=a("section",r,a("h2","",t),n);return s}function A(r,e){let n=m(r,a("div","s\
croll",e));return n.tabIndex=0,n.setAttribute("role","group"),n}function N(r,e){let n=r.map(i=>a("div","",i)),t=a("pre",
"program");for(let i of n)t.append(i);let s=A("The program",t);return{element:v("program-pane","Program",s),show(i){let[
o,l]=e[i]?.lines??[0,0];n.forEach((d,f)=>d.classList.toggle("used",o<=f+1&&f<l));let h=n[o-1];h&&E(s,h)}}}function I({headings:r,
rows:e}){let n=a("dl","state");return{element:v("state-pane","State",A("The state",n)),show(t){n.replaceChildren(),r.forEach(
(s,i)=>{let o=e[t]?.[i];if(!s||!o)return;let l=h=>s.startsWith("/ ")?h.replace(/^\/ /,""):h;n.append(a("dt","",l(s)),a("\
dd","",l(o)))})}}}function K({headings:r,rows:e}){let n=(l,h)=>a("tr","",...h.map(d=>a(l,"",d))),t=e.map(l=>n("td",l)),s=a(
"table","rows",a("thead","",n("th",r)),a("tbody","",...t)),i,o=new u("The steps",s,()=>i);return{element:v("table-pane",
"Steps",o.element),show(l){t.forEach((h,d)=>{h.classList.toggle("future",d>l),h.classList.toggle("now",d===l)}),i=t[l],i&&
o.reveal(i)}}}function D(r,e){let n=new y(r),t=new u("The tree",n.element,()=>n.current);return{element:v("tree-pane","T\
ree",t.element),show(s){let i=e[s]??{nodes:s+1,current:s},o=new Set(e.slice(s+1).map(({current:l})=>l));n.show(s===e.length-
1?r.length:i.nodes,i.current,o),n.current&&t.reveal(n.current)}}}function O(r,e){let n=B("","The figure so far"),t=a("p",
"awaited","Nothing to draw yet"),s=new u("The figure",a("div","",n,t));return{element:v("figure-pane","Figure",s.element),
show(i){let o=i===e.length-1?1/0:e[i]?.step,l=o===void 0?r[i]:r.filter(h=>h.step<=o).pop();n.hidden=!l,t.hidden=!!l,l&&L(
n,l.svg)}}}var M=class{constructor(e,n={}){this.frames=e;this.options=n;let{program:t,states:s,tree:i,panels:o,moments:l=[]}=e;this.
length=Math.max(1,(s?.rows??o??i??[]).length);let h=n.table===!0||!i&&!o,d=c=>c.filter(R=>!!R),f=d([t&&N(t,l),s&&!h&&I(s)]),
P=d([s&&h&&K(s),o&&O(o,l),i&&D(i,l)]);this.panes=[...f,...P];let S=a("div","small",...f.map(c=>c.element));S.hidden=f.length===
0;let z=a("div","panes",S,a("div","large",...P.map(c=>c.element)));this.element=a("div","stepper",this.controls(),z,a("p",
"notes",e.notes.join(`
`))),this.element.addEventListener("keydown",c=>this.press(c)&&c.preventDefault())}frames;options;element;slider=m("Step",
a("input","slider"));counter=a("output","position");panes;length;step=1;go(e){this.step=Math.max(1,Math.min(this.length,
e)),this.slider.value=String(this.step),this.counter.textContent=`${this.step} / ${this.length}`;for(let n of this.panes)
n.show(this.step-1);this.options.onStep?.(this.step,this.frames.moments?.[this.step-1]?.lines??[0,0])}press(e){if(e.defaultPrevented||
e.altKey||e.ctrlKey||e.metaKey||e.shiftKey)return!1;let[n,t]=[this.step-1,this.step+1],s={ArrowLeft:n,PageUp:n,ArrowRight:t,
PageDown:t,Home:1,End:this.length},i=new Map(Object.entries(s)).get(e.key);return i!==void 0&&this.go(i),i!==void 0}controls(){
return Object.assign(this.slider,{type:"range",min:"1",max:String(this.length)}),this.slider.addEventListener("input",()=>this.
go(this.slider.valueAsNumber)),a("div","controls",p("Back (\u2190)","M10 3 5 8l5 5",()=>this.go(this.step-1)),p("Forward\
 (\u2192)","m6 3 5 5-5 5",()=>this.go(this.step+1)),this.slider,this.counter)}};var x=JSON.parse(document.getElementById("data")?.textContent??""),H=new M(x);document.title=x.title;k(document.body,"au\
to");document.body.prepend(a("h1","",x.title),a("main","",H.element));for(let r of["slider","position","program","state",
"figure","tree","edges"])document.querySelector(`.${r}`)?.setAttribute("id",r);addEventListener("keydown",r=>H.press(r)&&
r.preventDefault());H.go(1);})();
